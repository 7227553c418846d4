namespace SomCluster.Solvers.Jobs;

/// <summary>What a strategy may know of the world. With a budget of work, its plan must not depend on this.</summary>
/// <param name="Seconds">The time since the job began.</param>
/// <param name="Workers">How many workers the job can expect to have.</param>
/// <param name="Ending">Time is up or the job was cancelled: hand out only what a first plan still needs.</param>
internal readonly record struct Moment(double Seconds, int Workers, bool Ending = false);
