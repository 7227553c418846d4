namespace SomCluster.Solvers.Som;

/// <summary>What a <see cref="CompetitionRule"/> may look at.</summary>
/// <param name="Input">The stops and vehicles.</param>
/// <param name="Rings">The rings.</param>
/// <param name="Loads">Their loads in the last epoch's plan.</param>
/// <param name="BiasWeight">ν.</param>
/// <param name="Moved">The only ring that has moved since the last weighing, or -1 when any may have.</param>
internal readonly record struct RingStanding(
    SomInput Input, Rings Rings, RingLoads Loads, double BiasWeight, int Moved = -1);
