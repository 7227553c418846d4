namespace SomCluster.Solvers.Search;

/// <summary>A place for a stop: a leg of the route in a slot, and what it adds to the cost.</summary>
internal readonly record struct Placement(int Slot, int Leg, double Cost)
{
    public static Placement None => new(-1, 0, double.PositiveInfinity);
}
