using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Coordination;

// What the coordinator, its jobs and their owner say to each other. None of it leaves the process.

/// <summary>To the coordinator: end the job with its best plan so far.</summary>
internal sealed record StopJob(string Job);

/// <summary>To the coordinator: answered with a <see cref="JobView"/>, or with <see cref="JobGone"/>.</summary>
internal sealed record InspectJob(string Job);

/// <summary>A running job at one instant. The result is there once the job has any plan.</summary>
/// <remarks>The snapshot covers the first <c>RowsAdded</c> calls of the order's <see cref="IRowSink"/>.</remarks>
internal sealed record JobView(
    JobSnapshot Snapshot, SolveResult? Result, SolveProgress Progress, WorkTally WorkTally, long RowsAdded);

/// <summary>The job has ended, and has told its observer how.</summary>
internal sealed record JobGone(string Job);

/// <summary>To the coordinator: answered with a <see cref="NodeLoad"/> for each node.</summary>
internal sealed record InspectNodes;

/// <summary>
/// A node's workers, how many of them are busy, and how many items they have done for this coordinator.
/// </summary>
internal sealed record NodeLoad(string Node, int Threads, int Busy, long Items);

/// <summary>To a job: so many workers are kept for it until it answers with a <see cref="Supply"/>.</summary>
internal sealed record Offer(int Free, int Share);

/// <summary>A job's answer to an <see cref="Offer"/>: at most one item for each worker.</summary>
internal sealed record Supply(string Job, List<WorkItem> Items, SolveOptions Options);

/// <summary>From a job that once had too few items: it may have more now.</summary>
internal sealed record WorkAvailable(string Job);

/// <summary>To a job: time has passed, and it can expect this many workers.</summary>
internal sealed record Tick(int Share);

/// <summary>To a job: an outcome, and the node that it came from.</summary>
internal sealed record Delivered(string Node, Outcome Outcome);

/// <summary>To a job: an item threw on this node.</summary>
internal sealed record Crashed(string Node, WorkItem Item, WorkFailed Failure);

/// <summary>To a job: these items will not be answered.</summary>
/// <param name="Node">The node that had them, or null when they were never sent.</param>
/// <param name="Items">The items.</param>
/// <param name="Abruptly">The node vanished without a word, so one of the items may have killed it.</param>
internal sealed record Returned(string? Node, WorkItem[] Items, bool Abruptly);
