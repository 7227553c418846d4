using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Protocol;

// What a node's workers and the coordinator say to each other. In process these are plain actor messages. Between
// nodes a Link carries them, in order and whole, or else breaks.

/// <summary>A node's first message: its name, and how many workers it has.</summary>
internal sealed record RegisterWorkers(string Node, int Threads);

/// <summary>So many more of the node's workers are free.</summary>
internal sealed record WantWork(int Workers);

/// <summary>An item is done, and its worker asks for the next.</summary>
internal sealed record WorkDone(string Job, Outcome Outcome);

/// <summary>An item threw, and its worker asks for the next.</summary>
/// <param name="Job">The job.</param>
/// <param name="Number">The item's number.</param>
/// <param name="Cause">The exception's message.</param>
/// <param name="BadInput">The input is at fault, so another try would end the same way.</param>
internal sealed record WorkFailed(string Job, long Number, string Cause, bool BadInput);

/// <summary>The node does not have this problem.</summary>
internal sealed record NeedProblem(string Hash);

/// <summary>The node is shutting down, and will finish none of its items.</summary>
internal sealed record Leaving;

/// <summary>Comes before the first of a job's items on each node.</summary>
internal sealed record OpenJob(string Job, string Hash, SolveOptions Options);

/// <summary>Answers <see cref="NeedProblem"/>.</summary>
internal sealed record ProblemDelivery(PackedProblem Problem);

/// <summary>An item for a free worker.</summary>
internal sealed record Assignment(string Job, WorkItem Item);

/// <summary>The job is ending: its items should return now with the best that they have.</summary>
internal sealed record HurryJob(string Job);

/// <summary>The job is over, and the node may forget it.</summary>
internal sealed record CloseJob(string Job);
