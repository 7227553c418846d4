using SomCluster.Routing.Results;

namespace SomCluster.Routing;

/// <summary>How a job stands.</summary>
public sealed record SolveProgress
{
    internal SolveProgress()
    {
    }

    /// <summary>The time since the job began.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The share of the budget that is used, from 0 to 1.</summary>
    public double Fraction { get; internal init; }

    /// <summary>The cost of the best feasible plan, once there is one.</summary>
    public double? BestCost { get; internal init; }

    /// <summary>The vehicles that this plan uses.</summary>
    public int Vehicles { get; internal init; }

    /// <summary>What found this plan, such as "savings" or "replication 12".</summary>
    internal string BestSource { get; init; } = "";

    internal TimeSpan? TimeLeft { get; init; }

    internal WorkCounts Counts { get; init; }

    /// <summary>The controller's latest state, by the names of the method's telemetry columns.</summary>
    internal IReadOnlyList<KeyValuePair<string, double>> Controller { get; init; } = [];
}
