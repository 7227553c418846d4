namespace SomCluster.Solvers.Jobs;

/// <summary>A piece of work in its envelope. Any worker can do it, given the problem and the options.</summary>
internal sealed record WorkItem(Work Work)
{
    /// <summary>Its place in the job, from 0. The job sets it.</summary>
    public long Number { get; init; }

    /// <summary>The job derives it from its own seed and the number.</summary>
    public ulong Seed { get; init; }

    /// <summary>How long it may run. The job cuts this to the time that it has left.</summary>
    public double Seconds { get; init; } = double.PositiveInfinity;

    /// <summary>The job has no plan without it, so the job waits for it even when it is ending.</summary>
    public bool Essential { get; init; }
}
