using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// <c>auto</c>: a quick first plan, SOM starts, and then the search with SOM kicks until the budget ends.
/// </summary>
internal sealed class AutoMethod : Method
{
    public static Setting.Switch SomEpochs { get; } = new("som-epochs", true, "Kick the search by retraining rings.");

    public static Setting.Number Heat { get; } = new("heat", 1, 0.01, 100, "Scales the search's whole cooling schedule.");

    public override string Name => "auto";

    public override string Summary => "The default: SOM starts and a strong search, for any problem.";

    public override IReadOnlyList<Setting> Settings =>
    [
        RoundSettings.Workers, RoundSettings.Segments, RoundSettings.SomStarts, SomEpochs,
        Heat, Thermostat.Steers, Thermostat.Rules,
    ];

    public override string[] TelemetryColumns => Thermostat.Columns;

    protected override Features Honours => ~Features.None;

    protected override IReadOnlyList<Objective> Objectives => Enum.GetValues<Objective>();

    public override SolveOptions WithDefaultBudget(Problem problem, SolveOptions options) => Budget.IsSet(options)
        ? options
        : options with { TimeLimit = TimeSpan.FromSeconds(Math.Min(60, 1 + problem.StopCount / 100.0)) };

    public override IStrategy CreateStrategy(Problem problem, SolveOptions options, Ledger ledger) =>
        TourProblem.IsTour(problem)
            ? new TourStrategy(problem, options, ledger)
            : new AutoStrategy(problem, options, ledger);

    public override IWorkRunner CreateRunner(Problem problem, SolveOptions options) =>
        TourProblem.IsTour(problem) ? new TourRunner(problem, options) : new AutoRunner(problem, options);
}
