using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary><c>elastic-net</c>.</summary>
internal sealed class ElasticNetMethod : ReplicatedMethod
{
    private const int MostStops = 2500;

    public static Setting.Number Pull { get; } = new("alpha", 0.2, 0.001, 1, "α, the pull of the stops.");

    public static Setting.Number Tension { get; } = new("beta", 2, 0, 100, "β, the pull of neighbouring neurons.");

    public static Setting.Number Reach { get; } =
        new("k", 0.2, 0.01, 10, "K at the start: how far a stop's pull reaches, as a share of the map's side.");

    public static Setting.Number Steps { get; } =
        new("steps", 4, 1, 1000, "The steps of an epoch, after which K shrinks by 1%.", Whole: true);

    public override string Name => "elastic-net";

    public override string Summary => "Balanced routes by Durbin and Willshaw's elastic net, a baseline.";

    public override IReadOnlyList<Setting> Settings => [Pull, Tension, Reach, Steps, .. base.Settings];

    public override string[] TelemetryColumns => ["K", "gap"];

    protected override Features Honours => Features.None;

    protected override IReadOnlyList<Objective> Objectives => [Objective.Longest];

    protected override int DefaultReplications => 1;

    /// <summary>K at the start. Somhom, Modares and Enkawa print 2.</summary>
    public static double FirstReach(SolveOptions options) =>
        (AsPrinted.In(options) ? Reach with { Default = 2 } : Reach).In(options);

    public override string? Misfit(Problem problem) =>
        base.Misfit(problem) ?? (problem.StopCount > MostStops ? $"takes at most {MostStops:N0} stops" : null);

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) =>
        new ElasticNet(problem, options);
}
