using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;

namespace SomCluster.Benchmarks;

/// <summary>One run of a solver. Its plan's figures are the checker's, and NaN unless the plan is feasible.</summary>
internal sealed record Attempt
{
    public static Attempt Failed { get; } = new();

    public Plan Plan { get; private init; } = Plan.Empty;

    public double Cost { get; private init; } = double.NaN;

    public double Vehicles { get; private init; } = double.NaN;

    /// <summary>The time from start to end, reading included.</summary>
    public double Seconds { get; private init; } = double.NaN;

    /// <summary>The time of the job alone.</summary>
    public double JobSeconds { get; init; } = double.NaN;

    public double CoreSeconds { get; init; } = double.NaN;

    public double PeakMebibytes { get; init; } = double.NaN;

    public WorkCounts Counts { get; init; }

    public static Attempt Check(Problem problem, Plan plan, double seconds)
    {
        var verdict = PlanChecker.Check(problem, plan);
        var attempt = new Attempt { Plan = plan, Seconds = seconds };
        if (verdict.Feasible)
        {
            return attempt with { Cost = verdict.Cost, Vehicles = verdict.Routes.Count };
        }

        Console.Error.WriteLine($"{problem.Name}: the plan is rejected. {verdict.Violations[0].Message}");
        return attempt;
    }

    public bool HasSamePlanAs(Attempt other) =>
        !double.IsNaN(Cost)
        && Plan.Routes.Length == other.Plan.Routes.Length
        && Plan.Routes.Zip(other.Plan.Routes).All(pair => pair.First.Stops.SequenceEqual(pair.Second.Stops));
}
