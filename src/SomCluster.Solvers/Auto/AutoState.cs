using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Auto;

// What auto remembers, for a checkpoint. The messages are in auto.proto.

/// <summary>An <see cref="AutoStrategy"/> as it is stored.</summary>
internal sealed record AutoState(
    Stage Stage,
    Shape Shape,
    int RoundsBegun,
    int Step,
    double PackingSpent,
    PacingState Pacing,
    RoundState Round,
    PoolState Pool,
    ThermostatState Thermostat) : StrategyState;

/// <summary>A <see cref="Pacing"/> as it is stored.</summary>
internal sealed record PacingState(
    double PassEnd, double PassLastIteration, double WorkerSeconds, double MeasuredIterations);

/// <summary>A <see cref="Round"/> as it is stored.</summary>
internal sealed record RoundState(
    WorkItem[] Queued, int ItemsOut, double End, double ItemSeconds, Plan[] Bests, Plan[] Currents, double[] Levels);

/// <summary>A <see cref="Pool"/> as it is stored. Its members are not here: during a round they are in its items.</summary>
internal sealed record PoolState(Plan? Leader, Plan[] Layouts);

/// <summary>What a <see cref="Thermostat"/> has set, the x1 of its last step, and what it has measured since.</summary>
internal sealed record ThermostatState(double Factor = 1, double LastRatio = 0, long Iterations = 0, long Regroupings = 0);
