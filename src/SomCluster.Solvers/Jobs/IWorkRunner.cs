using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Jobs;

/// <summary>
/// Does a method's items for one job on one thread. It may keep buffers and tables between items, but an outcome must
/// depend on its item alone.
/// </summary>
internal interface IWorkRunner
{
    Outcome Run(WorkItem item, Deadline deadline);
}
