using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Replications;

// What a replicated method's strategy and its workers say to each other. Their messages are in replications.proto.

/// <summary>So many replications, after the given number of earlier ones.</summary>
internal sealed record Batch(long Before, long Count) : Work;

/// <summary>The best plan of a batch.</summary>
internal sealed record BatchAnswer(Plan Best) : Answer;

/// <summary>Makes the best plan feasible, when no replication was.</summary>
internal sealed record RepairWork(Plan Broken) : Work;

/// <summary>The plan after its repair, which may have failed.</summary>
internal sealed record RepairAnswer(Plan Plan) : Answer;

/// <summary>A <see cref="ReplicationStrategy"/> as it is stored.</summary>
internal sealed record ReplicationState(long HandedOut, int BatchesOut, double SecondsEach, bool Repairing)
    : StrategyState;
