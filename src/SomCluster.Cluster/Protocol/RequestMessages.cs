using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Protocol;

// What a node's job service and the coordinator's registry say to each other, over the same link as the work.

/// <summary>A call of <see cref="IJobService"/>. A submission brings its encoded problem.</summary>
internal sealed record Request(RequestMessage Body, byte[] Problem);

/// <summary>Answers the request with the same number. A result brings its encoded problem.</summary>
internal sealed record Reply(ReplyMessage Body, byte[] Problem);

/// <summary>Why the coordinator cannot take jobs just now; empty when it can.</summary>
internal sealed record Readiness(string Obstacle);
