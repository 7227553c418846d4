using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Jobs;

/// <summary>
/// A piece of work that any worker can do, given the problem and the options. One shape serves every method, so that
/// the wire and the store know nothing of routing; a strategy and its runner agree on what the fields mean.
/// </summary>
internal sealed record WorkItem
{
    /// <summary>Its place in the job, from 0. Set by <see cref="JobRun"/>.</summary>
    public long Number { get; init; }

    /// <summary>Derived from the job's seed and the number. Set by <see cref="JobRun"/>.</summary>
    public ulong Seed { get; init; }

    /// <summary>Which of the method's kinds of work this is.</summary>
    public string Kind { get; init; } = "";

    /// <summary>The number of the first replication, from 0.</summary>
    public long First { get; init; }

    /// <summary>How many replications, iterations or trainings.</summary>
    public long Count { get; init; }

    /// <summary>How long it may run. <see cref="JobRun"/> cuts this to the time that the job has left.</summary>
    public double Seconds { get; init; } = double.PositiveInfinity;

    /// <summary>The job has no plan without it, so the job waits for it even when it is ending.</summary>
    public bool Essential { get; init; }

    /// <summary>The routes to work on: a ring segment, or a whole plan.</summary>
    public Plan Plan { get; init; } = Plan.Empty;

    /// <summary>Stops that belong to the item but are on none of its routes.</summary>
    public int[] Stops { get; init; } = [];

    public double[] Values { get; init; } = [];
}
