using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Som;

/// <summary>A point in which our defaults and Steinhaus's paper differ, which <c>--set</c> changes by itself.</summary>
internal sealed record RecipeSwitch(
    string Name, string Description, Func<SomRecipe, bool> Read, Func<SomRecipe, bool, SomRecipe> Write)
{
    public static RecipeSwitch[] OfSteinhaus { get; } =
    [
        new(
            "second-plan",
            "Whether an epoch's winners count as a second plan.",
            recipe => recipe.ReadOff == PlanReadOff.Both,
            (recipe, on) => recipe with { ReadOff = on ? PlanReadOff.Both : PlanReadOff.Nearest }),
        new(
            "widen",
            "Whether a ring that won too much is restricted too, late in a training with no feasible plan.",
            recipe => recipe.WidensRestriction,
            (recipe, on) => recipe with { WidensRestriction = on }),
        new(
            "bar-early",
            "Whether a restricted ring is barred before its wins pass its capacity, or only after.",
            recipe => recipe.BarsEarly,
            (recipe, on) => recipe with { BarsEarly = on }),
        new(
            "scale",
            "Whether ν decays as if the mean distance to the depot were 25, or in the file's units.",
            recipe => recipe.Scales,
            (recipe, on) => recipe with { Scales = on }),
        new(
            "whole-ring",
            "Whether λ acts on the winner's whole ring, or only within H.",
            recipe => recipe.Schedule.TensionOnWholeRing,
            (recipe, on) => recipe with { Schedule = recipe.Schedule with { TensionOnWholeRing = on } }),
    ];

    /// <summary>The setting, with the recipe's value as its default.</summary>
    public Setting.Switch For(SomRecipe recipe) => new(Name, Read(recipe), Description);

    /// <summary>The recipe with the user's value, if there is one.</summary>
    public SomRecipe Apply(SomRecipe recipe, SolveOptions options) =>
        options.Settings.ContainsKey(Name) ? Write(recipe, For(recipe).In(options)) : recipe;
}
