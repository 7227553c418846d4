namespace SomCluster.Formats.Vroom;

/// <summary>The way from one place to the next.</summary>
/// <param name="Time">In <see cref="Ticks"/>, at the vehicle's speed.</param>
/// <param name="Metres">0 where distances are not known.</param>
/// <param name="Cost">From a custom matrix of costs, and else 0.</param>
internal readonly record struct Leg(long Time, long Metres, long Cost);
