namespace SomCluster.Solvers;

/// <summary>
/// <c>auto</c>: a quick first plan, SOM starts, and then the search and SOM epochs until the budget ends.
/// </summary>
internal sealed class AutoMethod : Method
{
    public static Setting.Number Segments { get; } = new(
        "segments", 0, 0, 1e6, "How many ring segments a round is cut into; 0 lets the size decide.", Whole: true);

    public static Setting.Switch SomStarts { get; } = new("som-starts", true, "Try SOM replications as starts.");

    public static Setting.Switch SomEpochs { get; } = new("som-epochs", true, "Retrain rings between searches.");

    public override string Name => "auto";

    public override string Summary => "The default: SOM starts and a strong search, for any problem.";

    public override IReadOnlyList<Setting> Settings => [Segments, SomStarts, SomEpochs];

    public override string[] TelemetryColumns => SomRecorder.Columns;

    protected override Features Honours => Features.Collections - 1;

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
