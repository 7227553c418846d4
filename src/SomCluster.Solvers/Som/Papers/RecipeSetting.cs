using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Som;

/// <summary>A number of a <see cref="SomRecipe"/> that <c>--set</c> changes.</summary>
internal sealed record RecipeSetting(
    Setting.Number Setting, Func<SomRecipe, double> Read, Func<SomRecipe, double, SomRecipe> Write)
{
    public static RecipeSetting Mu { get; } = OfSchedule(
        new("mu", 0, 0.001, 1, "μ, the learning rate."),
        schedule => schedule.LearningRate,
        (schedule, value) => schedule with { LearningRate = value });

    public static RecipeSetting Lambda { get; } = OfSchedule(
        new("lambda", 0, 0, 0.5, "λ at the start: the pull between neighbouring neurons."),
        schedule => schedule.Tension,
        (schedule, value) => schedule with { Tension = value });

    public static RecipeSetting Alpha { get; } = OfSchedule(
        new("alpha", 0, 0.0001, 0.9, "α at the start: the share by which G and λ shrink in an epoch."),
        schedule => schedule.Cooling,
        (schedule, value) => schedule with { Cooling = value });

    public static RecipeSetting Delta { get; } = OfSchedule(
        new("delta", 0, 0, 100, "δ at the start: how fast the bias weight ν shrinks."),
        schedule => schedule.BiasDecay,
        (schedule, value) => schedule with { BiasDecay = value });

    public static RecipeSetting C { get; } = OfSchedule(
        new("c", 0, 0, 10_000, "ν at the start, over the mean distance to the depot."),
        schedule => schedule.BiasScale,
        (schedule, value) => schedule with { BiasScale = value });

    public static RecipeSetting GainShare { get; } = OfSchedule(
        new("gain-share", 0, 0.001, 100, "G at the start, as a share of a ring's neurons."),
        schedule => schedule.GainShare,
        (schedule, value) => schedule with { GainShare = value });

    public static RecipeSetting Gain { get; } = OfSchedule(
        new("gain", 0, 0, 1e9, "G at the start, in neurons; 0 takes the paper's value for the problem's size."),
        _ => 0,
        (schedule, value) => value > 0 ? schedule with { Gain = value } : schedule);

    public static RecipeSetting Reach { get; } = OfSchedule(
        new("reach", 0, 0, 0.5, "H: how far from the winner neurons move, as a share of a ring's neurons."),
        schedule => schedule.ReachShare,
        (schedule, value) => schedule with { ReachShare = value });

    public static RecipeSetting CloseEnough { get; } = OfSchedule(
        new("close-enough", 0, 0, 1, "A training ends with every stop this near its neuron, over the mean distance."),
        schedule => schedule.CloseEnough,
        (schedule, value) => schedule with { CloseEnough = value });

    public static RecipeSetting Epochs { get; } = OfSchedule(
        new("epochs", 0, 1, 100_000, "The most epochs of a training.", Whole: true),
        schedule => schedule.MostEpochs,
        (schedule, value) => schedule with { MostEpochs = (int)value });

    public static RecipeSetting Interval { get; } = OfSchedule(
        new("interval", 0, 1, 1000, "The epochs between steps of the controller, and rows of telemetry.", Whole: true),
        schedule => schedule.ControlInterval,
        (schedule, value) => schedule with { ControlInterval = (int)value });

    public static RecipeSetting Neurons { get; } = new(
        new("neurons", 0, 1, 20, "The neurons of all rings together, for each stop."),
        recipe => recipe.NeuronsPerStop,
        (recipe, value) => recipe with { NeuronsPerStop = value });

    public static RecipeSetting Restricted { get; } = new(
        new("restricted", 0, 0, 1000, "The epochs that a restriction lasts; 0 is until the overload ends.", Whole: true),
        recipe => recipe.RestrictedEpochs,
        (recipe, value) => recipe with { RestrictedEpochs = (int)value });

    /// <summary>The setting, with the recipe's value as its default.</summary>
    public Setting For(SomRecipe recipe) => Setting with { Default = Read(recipe) };

    /// <summary>The recipe with the user's value, if there is one.</summary>
    public SomRecipe Apply(SomRecipe recipe, SolveOptions options) =>
        options.Settings.ContainsKey(Setting.Name) ? Write(recipe, Setting.In(options)) : recipe;

    private static RecipeSetting OfSchedule(
        Setting.Number setting, Func<SomSchedule, double> read, Func<SomSchedule, double, SomSchedule> write) => new(
        setting,
        recipe => read(recipe.Schedule),
        (recipe, value) => recipe with { Schedule = write(recipe.Schedule, value) });
}
