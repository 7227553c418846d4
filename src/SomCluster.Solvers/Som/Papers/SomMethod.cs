using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Som;

/// <summary>A method whose replication is one training of the engine on the whole problem.</summary>
internal abstract class SomMethod : ReplicatedMethod
{
    /// <summary>Beyond this, a single epoch on the whole problem would outlast any time limit.</summary>
    public const int MostStops = 25_000;

    public override IReadOnlyList<Setting> Settings =>
    [
        .. Numbers.Select(number => number.For(Recipe(places: 1))),
        .. Switches.Select(choice => choice.For(Recipe(places: 1))),
        .. OtherSettings,
        .. base.Settings,
    ];

    public override string[] TelemetryColumns => SomRecorder.Columns;

    protected override int DefaultReplications => 100;

    /// <summary>The numbers of its recipe that a user may set.</summary>
    protected virtual IEnumerable<RecipeSetting> Numbers =>
    [
        RecipeSetting.Mu, RecipeSetting.Alpha, RecipeSetting.Reach, RecipeSetting.Neurons, RecipeSetting.CloseEnough,
        RecipeSetting.Epochs, RecipeSetting.Interval,
    ];

    protected virtual IEnumerable<RecipeSwitch> Switches => [];

    protected virtual IEnumerable<Setting> OtherSettings => [];

    /// <summary>The numbers that the SOMs with a bias term have besides.</summary>
    protected static IEnumerable<RecipeSetting> BiasNumbers =>
        [RecipeSetting.GainShare, RecipeSetting.Lambda, RecipeSetting.C, RecipeSetting.Delta];

    public override IStrategy CreateStrategy(Problem problem, SolveOptions options, Ledger ledger)
    {
        CheckSettings(Recipe(problem, options), options);
        return problem.StopCount <= MostStops
            ? base.CreateStrategy(problem, options, ledger)
            : throw new InputException($"A replication of {Name} takes at most {MostStops:N0} stops. "
                + "Use auto, or fuzzy-som with a time limit in place of replications.");
    }

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) =>
        new SomReplicator(problem, WithSettings(Recipe(problem, options), options), options.RecordRings)
        {
            Rings = new RingCounts(problem, AsPrinted.In(options)),
            Improver = Improver(problem, options),
        };

    /// <summary>The default recipe for so many places, the depot among them.</summary>
    protected abstract SomRecipe Recipe(int places);

    /// <summary>The same with the paper's values, and without our additions.</summary>
    protected abstract SomRecipe Printed(int places);

    /// <summary>What the paper does to a plan after the training, if anything.</summary>
    protected virtual Func<Plan, Rng, Deadline, Plan>? Improver(Problem problem, SolveOptions options) => null;

    protected virtual SomRecipe WithSettings(SomRecipe recipe, SolveOptions options)
    {
        recipe = Numbers.Aggregate(recipe, (changed, number) => number.Apply(changed, options));
        return Switches.Aggregate(recipe, (changed, choice) => choice.Apply(changed, options));
    }

    /// <exception cref="InputException">The settings do not go together.</exception>
    protected void CheckSettings(SomRecipe recipe, SolveOptions options)
    {
        var schedule = WithSettings(recipe, options).Schedule;
        if (schedule.LearningRate + 4 * schedule.Tension > 2)
        {
            throw new InputException("The settings mu + 4 x lambda must be at most 2, or the rings fly apart. "
                + $"Here mu is {schedule.LearningRate} and lambda is {schedule.Tension}.");
        }
    }

    private SomRecipe Recipe(Problem problem, SolveOptions options) =>
        AsPrinted.In(options) ? Printed(problem.PlaceCount) : Recipe(problem.PlaceCount);
}
