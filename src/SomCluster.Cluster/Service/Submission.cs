namespace SomCluster.Cluster.Service;

/// <summary>A job that is safely stored.</summary>
/// <param name="Status">How it stands.</param>
/// <param name="Created">False when the idempotency key named a job that was there already.</param>
internal sealed record Submission(JobStatus Status, bool Created);
