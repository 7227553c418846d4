namespace SomCluster.Cli.Experiments;

/// <summary>A figure of a <see cref="Sample"/> that can be set beside a paper's, or beside another variant's.</summary>
/// <param name="Name">What an experiment and its CSV files call it.</param>
/// <param name="Words">What a report calls it.</param>
/// <param name="IsCost">Whether two differ by a percentage of the one. Otherwise they differ by their difference.</param>
/// <param name="Of">Gives the figure.</param>
internal sealed record Measure(string Name, string Words, bool IsCost, Func<Sample, double?> Of)
{
    public static Measure Best { get; } = new("best", "best cost", true, sample => sample.JobBest);

    public static Measure Mean { get; } = new("mean", "mean cost", true, sample => sample.Mean?.Value);

    public static Measure Vehicles { get; } = new("vehicles", "vehicles", false, sample => sample.Vehicles);

    public static Measure Feasible { get; } = new("feasible", "feasible in 100", false, sample => sample.Feasible?.Value);

    public static Measure FeasibleAtEnd { get; } =
        new("feasible-at-end", "feasible at the last epoch in 100", false, sample => sample.FeasibleAtEnd?.Value);

    public static Measure SlotBest { get; } =
        new("equal-time-best", "best cost at equal time", true, sample => sample.SlotBest?.Value);

    public static Measure SlotFeasible { get; } =
        new("equal-time-feasible", "slots with a plan in 100", false, sample => sample.SlotFeasible?.Value);

    /// <summary>Those that a paper's table may have.</summary>
    public static Measure[] Published { get; } = [Best, Mean, Vehicles, Feasible, FeasibleAtEnd];

    public static Measure[] All { get; } = [.. Published, SlotBest, SlotFeasible];

    /// <summary>How far the one lies above the other. What is only rounding is no difference.</summary>
    public double? Above(double? one, double? other) =>
        (IsCost ? other == 0 ? null : 100 * ((one / other) - 1) : one - other) is { } above ? Math.Round(above, 9) : null;
}
