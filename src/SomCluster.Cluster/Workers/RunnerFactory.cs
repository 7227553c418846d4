using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Workers;

/// <summary>Makes what does a job's items on one thread.</summary>
internal delegate Func<WorkItem, CancellationToken, Outcome> RunnerFactory(Problem problem, SolveOptions options);
