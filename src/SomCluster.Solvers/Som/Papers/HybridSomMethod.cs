using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Som;

/// <summary><c>hybrid-som</c>.</summary>
internal sealed class HybridSomMethod : SomMethod
{
    public static Setting.Number Tries { get; } =
        new("tries", 500_000, 0, 1e9, "The local search ends when this many tries in a row have failed.", Whole: true);

    public override string Name => "hybrid-som";

    public override string Summary => "One tour by Tinarut and Leksakul's SOM and random local search.";

    protected override Features Honours => Features.None;

    protected override IEnumerable<RecipeSetting> Numbers => [.. base.Numbers, RecipeSetting.Gain];

    protected override IEnumerable<Setting> OtherSettings => [Tries];

    protected override SomRecipe Recipe(int places) => SomRecipes.Hybrid(places);

    protected override SomRecipe Printed(int places) => PrintedRecipes.Hybrid(places);

    protected override Func<Plan, Rng, Deadline, Plan> Improver(Problem problem, SolveOptions options) =>
        new RandomDescent(problem, (int)Tries.In(options)).Improve;
}
