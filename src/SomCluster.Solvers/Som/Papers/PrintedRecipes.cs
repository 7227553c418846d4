using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Solvers.Som;

/// <summary>The four papers' SOMs as they are printed. Where a paper is silent, the default stays.</summary>
internal static class PrintedRecipes
{
    /// <summary>Footnote 1 bars a ring once it has exceeded Q, and equation 8 holds wherever F is at least 0.</summary>
    public static SomRecipe Updated { get; } = SomRecipes.Updated with
    {
        ReadOff = PlanReadOff.Nearest,
        WidensRestriction = false,
        BarsEarly = false,
        Scales = false,
        Schedule = SomRecipes.Updated.Schedule with { TensionOnWholeRing = true },
    };

    /// <summary>The sets of Figure 5 are lost. These are the ones, of those tried, that come nearest to Table 5.</summary>
    public static SomRecipe Fuzzy { get; } =
        Updated with { Schedule = Updated.Schedule with { Controller = Table5Controller() } };

    /// <summary>Step 4 cools G and ν, but not λ. The paper gives no value, and one that stays must be small.</summary>
    public static SomRecipe Torki { get; } = SomRecipes.Torki with
    {
        Scales = false,
        KeepsBestEpoch = false,
        Schedule = SomRecipes.Torki.Schedule with { Tension = 0.02, TensionCools = false, ReachIncludesEnd = false },
    };

    public static SomRecipe Hybrid(int places)
    {
        var recipe = SomRecipes.Hybrid(places);
        var cooling = places > SomRecipes.MostPlacesOfSmallTour ? 0.1 : 0.01;
        return recipe with { KeepsBestEpoch = false, Schedule = recipe.Schedule with { Cooling = cooling } };
    }

    public static SomRecipe MinMax(int places)
    {
        var recipe = SomRecipes.MinMax(places);
        return recipe with
        {
            KeepsBestEpoch = false,
            Schedule = recipe.Schedule with { LeastGain = 0, ReachIncludesEnd = false },
        };
    }

    private static FuzzyController Table5Controller()
    {
        using var reader = new StreamReader(
            typeof(PrintedRecipes).Assembly.GetManifestResourceStream("fuzzy-rules-as-printed.json")!);
        return FuzzyRules.Parse(reader.ReadToEnd());
    }
}
