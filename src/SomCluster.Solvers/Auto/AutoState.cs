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
    PoolState Pool) : StrategyState;

/// <summary>A <see cref="Pacing"/> as it is stored.</summary>
internal sealed record PacingState(
    double PassEnd, double PassLastIteration, double WorkerSeconds, double MeasuredIterations);

/// <summary>A <see cref="Round"/> as it is stored.</summary>
internal sealed record RoundState(
    WorkItem[] Queued, int ItemsOut, double End, double ItemSeconds, Plan[] Bests, Plan[] Currents);

/// <summary>A <see cref="Pool"/> as it is stored. Its members are not here: during a round they are in its items.</summary>
internal sealed record PoolState(Plan? Leader, Plan[] Packed);
