namespace SomCluster.Routing.Model;

/// <summary>The drive from one place to the next, as a road server gives it.</summary>
/// <param name="Metres">Its length.</param>
/// <param name="Seconds">The time that it takes.</param>
/// <param name="Via">Its main roads in the order of driving, or nothing if they have no names.</param>
internal sealed record RoadLeg(double Metres, double Seconds, string Via);
