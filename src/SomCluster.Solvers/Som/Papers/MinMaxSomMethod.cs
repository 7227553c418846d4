using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Som;

/// <summary><c>minmax-som</c>.</summary>
internal sealed class MinMaxSomMethod : SomMethod
{
    public static Setting.Switch Polish { get; } =
        new("polish", false, "Whether 2-opt follows each training: the paper's composite method.");

    public override string Name => "minmax-som";

    public override string Summary => "Balanced routes by Somhom, Modares and Enkawa's SOM.";

    protected override Features Honours => Features.None;

    protected override IReadOnlyList<Objective> Objectives => [Objective.Longest];

    protected override int DefaultReplications => 10;

    protected override IEnumerable<RecipeSetting> Numbers => [.. base.Numbers, RecipeSetting.Gain];

    protected override IEnumerable<Setting> OtherSettings => [Polish];

    protected override SomRecipe Recipe(int places) => SomRecipes.MinMax(places);

    protected override SomRecipe Printed(int places) => PrintedRecipes.MinMax(places);

    protected override Func<Plan, Rng, Deadline, Plan>? Improver(Problem problem, SolveOptions options) =>
        Polish.In(options) ? (plan, _, deadline) => GeneralisedTwoOpt.Improve(problem, plan, deadline) : null;
}
