using SomCluster.Routing.Results;
using SomCluster.Solvers.Fuzzy;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// Lets the fuzzy controller steer the search's heat. At one heat, some problems regroup their stops ten times as often
/// as others. So after each round the controller compares the measured rate with the usual one (x1), looks at which way
/// that is going (x2), and scales the schedule.
/// </summary>
internal sealed class Thermostat(SolveOptions options)
{
    /// <summary>The bounds are narrow because wider ones give dearer plans than the fixed schedule does.</summary>
    private const double LeastFactor = 0.9;

    private const double MostFactor = 1.2;

    /// <summary>A round says nothing about a rate unless it should have seen so many regroupings.</summary>
    private const double FewestExpected = 30;

    private static readonly Lazy<FuzzyOutput> BuiltIn = new(() => Parse(FuzzyRules.DefaultText("search-rules.json")));

    private readonly Lazy<FuzzyOutput> rules = Rules.In(options) is { } text ? new(() => Parse(text)) : BuiltIn;

    public static Setting.Switch Steers { get; } = new("controller", true, "Let the fuzzy controller steer the heat.");

    public static Setting.Document Rules { get; } = new(
        "rules", "A JSON file with the controller's sets and rules, like config/search-rules.json.", text => Parse(text));

    /// <summary>The SOM's columns and then the search's. A row of either has NaN in the other's.</summary>
    public static string[] Columns { get; } =
        [.. SomRecorder.Columns, "regrouping", "search_x1", "search_x2", "factor", "heat"];

    public ThermostatState State { get; set; } = new();

    /// <summary>What the schedule's heat is now multiplied by.</summary>
    public double Factor => State.Factor;

    /// <summary>A row of the SOM's, with all columns.</summary>
    public static TelemetryRow Widened(TelemetryRow row) =>
        row with { Values = [.. row.Values, .. Columns[row.Values.Length..].Select(_ => double.NaN)] };

    public void Measure(long iterations, long regroupings) =>
        State = State with { Iterations = State.Iterations + iterations, Regroupings = State.Regroupings + regroupings };

    /// <summary>Makes a step from what has been measured, if that is enough, and gives its row of telemetry.</summary>
    /// <param name="round">The round that has ended.</param>
    /// <param name="heat">The schedule's heat in its middle.</param>
    public TelemetryRow? Step(int round, double heat)
    {
        var (usual, rate) = (UsualRate(heat), (double)State.Regroupings / State.Iterations);
        if (!Steers.In(options) || State.Iterations * usual < FewestExpected)
        {
            return null;
        }

        var (x1, before) = (rate / usual, Factor);
        var x2 = State.LastRatio > 0 ? x1 / State.LastRatio : 1;
        var factor = Math.Clamp(before * rules.Value.Infer(x1, x2), LeastFactor, MostFactor);
        State = new ThermostatState(factor, LastRatio: x1);
        var unused = SomRecorder.Columns.Select(_ => double.NaN);
        return new TelemetryRow(Replication: 0, round, [.. unused, rate, x1, x2, factor, heat * before]);
    }

    /// <summary>
    /// The share of iterations that make a plan dearer and move a stop to another route, in the middle of the range that
    /// public files of several families have.
    /// </summary>
    private static double UsualRate(double heat) => 0.25 / (1 + 3 / Math.Pow(heat, 1.25));

    private static FuzzyOutput Parse(string text) => FuzzyRules.Outputs(text, "heat")[0];
}
