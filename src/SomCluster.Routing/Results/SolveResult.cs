using SomCluster.Routing.Results;

namespace SomCluster.Routing;

/// <summary>What a job found.</summary>
public sealed class SolveResult
{
    internal SolveResult(CheckedPlan plan) => Plan = plan;

    /// <summary>The best plan. When none was feasible, the one that came nearest.</summary>
    public CheckedPlan Plan { get; }

    /// <summary>The method that ran.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The job's seed.</summary>
    public long Seed { get; internal init; }

    /// <summary>How long the job took, without start-up.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>What a reader should know, such as why there is no plan or that this one was repaired.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal WorkCounts Counts { get; init; }

    internal Trace Trace { get; init; } = new();
}
