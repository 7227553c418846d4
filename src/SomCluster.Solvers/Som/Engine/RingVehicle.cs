namespace SomCluster.Solvers.Som;

/// <summary>What a ring stands for: a vehicle's whole route, or an arc of it between two pinned places.</summary>
/// <param name="Type">The vehicle's type.</param>
/// <param name="From">The place before the ring's first stop.</param>
/// <param name="To">The place after its last, or -1 when the route ends there.</param>
/// <param name="Whole">Whether the vehicle has no stops but the ring's.</param>
internal readonly record struct RingVehicle(int Type, int From, int To, bool Whole)
{
    public double Distance(Problem problem, ReadOnlySpan<int> stops)
    {
        var (distance, at) = (0.0, From);
        foreach (var stop in stops)
        {
            (distance, at) = (distance + problem.Distance(at, stop), stop);
        }

        return distance + problem.Distance(at, To);
    }
}
