using SomCluster.Solvers.Fuzzy;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Som;

/// <summary><c>fuzzy-som</c>: the paper's replications, or trainings on ring segments.</summary>
internal sealed class FuzzySomMethod : UpdatedSomMethod
{
    /// <summary>With no budget, a problem of up to this many stops gets the paper's replications.</summary>
    private const int MostStopsForPaper = 200;

    private const long TrainingsPerStop = 50;
    private const long MostDefaultTrainings = 1_000_000;

    public static Setting.Document Rules { get; } = new(
        "rules",
        "A JSON file with the controller's sets and rules, like config/fuzzy-rules.json.",
        text => FuzzyRules.Parse(text));

    public override string Name => "fuzzy-som";

    public override string Summary => "Steinhaus, Nasrollahishirazi and Sodhi's SOM with a fuzzy controller.";

    protected override IEnumerable<Setting> OtherSettings => [Rules];

    public override SolveOptions WithDefaultBudget(Problem problem, SolveOptions options) =>
        AsPrinted.In(options) ? base.WithDefaultBudget(problem, options)
        : Budget.IsSet(options) ? options
        : problem.StopCount <= MostStopsForPaper ? base.WithDefaultBudget(problem, options)
        : options with { Iterations = Math.Min(TrainingsPerStop * problem.StopCount, MostDefaultTrainings) };

    public override IStrategy CreateStrategy(Problem problem, SolveOptions options, Ledger ledger)
    {
        if (!IsOnSegments(options))
        {
            return base.CreateStrategy(problem, options, ledger);
        }

        CheckSettings(SomRecipes.Segment, options);
        return new SomSegmentStrategy(problem, options, ledger);
    }

    public override IWorkRunner CreateRunner(Problem problem, SolveOptions options) =>
        IsOnSegments(options)
            ? new SomSegmentRunner(problem, WithSettings(SomRecipes.Segment, options), options.RecordRings)
            : base.CreateRunner(problem, options);

    protected override SomRecipe Recipe(int places) => SomRecipes.Fuzzy;

    protected override SomRecipe Printed(int places) => PrintedRecipes.Fuzzy;

    protected override SomRecipe WithSettings(SomRecipe recipe, SolveOptions options)
    {
        recipe = base.WithSettings(recipe, options);
        return Rules.In(options) is { } text
            ? recipe with { Schedule = recipe.Schedule with { Controller = FuzzyRules.Parse(text) } }
            : recipe;
    }

    private static bool IsOnSegments(SolveOptions options) => options.Replications is null && !AsPrinted.In(options);
}
