using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Solvers.Som;

/// <summary>The SOMs of the four papers, and the one for ring segments.</summary>
internal static class SomRecipes
{
    /// <summary>A tour of more places than this is "large" for Tinarut and Leksakul's parameters.</summary>
    public const int MostPlacesOfSmallTour = 200;

    public static SomRecipe Updated { get; } =
        new(CompetitionRule.Steinhaus, RingStart.Anywhere, new SomSchedule())
        {
            Restricts = true,
            ReadOff = PlanReadOff.Both,
        };

    public static SomRecipe Fuzzy { get; } =
        Updated with { Schedule = Updated.Schedule with { Controller = FuzzyController.Default } };

    public static SomRecipe Torki { get; } =
        new(CompetitionRule.Torki, RingStart.Petals, new SomSchedule { BiasDecay = 0.003 })
        {
            NeuronsPerStop = 3,
            Inhibits = false,
        };

    /// <summary>The Fuzzy SOM, cooled fast enough for thousands of trainings a second on a few routes.</summary>
    public static SomRecipe Segment { get; } = Fuzzy with
    {
        Start = RingStart.AtStops,
        OnSegment = true,
        NeuronsPerStop = 2.5,
        Schedule = Fuzzy.Schedule with
        {
            Cooling = 0.15,
            BiasDecay = 0.05,
            Tension = 0,
            ControlInterval = 3,
            MostEpochs = 30,
            LeastGain = 0.5,
        },
    };

    public static SomRecipe Hybrid(int places)
    {
        var schedule = new SomSchedule
        {
            LearningRate = 0.1,
            Tension = 0,
            Gain = places > MostPlacesOfSmallTour ? 100 : 20,
            GainShare = 0,
            Cooling = 0.1,
            ReachShare = 0.5,
            BiasScale = 0,
        };
        return new SomRecipe(CompetitionRule.Nearest, RingStart.Anywhere, schedule) { NeuronsPerStop = 2 };
    }

    public static SomRecipe MinMax(int places)
    {
        var schedule = new SomSchedule
        {
            Tension = 0,
            Gain = 0.06 + 12.41 * places,
            GainShare = 0,
            Cooling = 0.1,
            BiasScale = 0,
            CloseEnough = 0.001,
            LeastGain = 0.1,
        };
        return new SomRecipe(CompetitionRule.Somhom, RingStart.Petals, schedule)
        {
            NeuronsPerStop = 2,
            Inhibits = false,
            TiedToDepot = true,
        };
    }
}
