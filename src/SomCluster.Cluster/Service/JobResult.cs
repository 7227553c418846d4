namespace SomCluster.Cluster.Service;

/// <summary>A job's checked plan, with the problem that it belongs to.</summary>
internal sealed record JobResult(JobStatus Status, Problem Problem, SolveResult Result);
