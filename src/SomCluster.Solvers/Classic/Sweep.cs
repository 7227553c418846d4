using System.Numerics;
using System.Runtime.InteropServices;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary>
/// Gillett and Miller's sweep: a ray turns about the depot and fills one vehicle after another, and 2-opt orders each
/// route. Every replication starts the ray at another stop.
/// </summary>
internal sealed class Sweep : IReplicator
{
    private readonly Problem problem;
    private readonly VehicleType type;
    private readonly int[] byAngle;
    private readonly long stride;

    public Sweep(Problem problem)
    {
        this.problem = problem;
        type = problem.Fleet[0];
        var (x, y) = problem.Plane;
        byAngle =
        [
            .. problem.Stops
                .OrderBy(stop => Math.Atan2(y[stop] - y[type.Start], x[stop] - x[type.Start]))
                .ThenBy(stop => problem.Distance(type.Start, stop)),
        ];

        // Steps of the golden section spread any number of starts evenly, and reach each stop once.
        stride = (long)(0.618 * byAngle.Length) + 1;
        while (BigInteger.GreatestCommonDivisor(stride, byAngle.Length) > 1 && byAngle.Length > 0)
        {
            stride++;
        }
    }

    public Replication Run(long number, Rng rng, Deadline deadline)
    {
        var start = (int)((number - 1) * stride % byAngle.Length);
        var routes = new List<int[]>();
        var route = new List<int>();
        var load = new double[problem.LoadKinds];
        foreach (var stop in byAngle[start..].Concat(byAngle[..start]))
        {
            if (route.Count == 0 || !HasRoom(load, stop) || !TryAdd(route, stop))
            {
                routes.Add(Ordered(route, deadline));
                route = [stop];
                Array.Clear(load);
            }

            for (var kind = 0; kind < load.Length; kind++)
            {
                load[kind] += problem.Demand(stop, kind);
            }
        }

        return new Replication(Plan.Of([.. routes, Ordered(route, deadline)]));
    }

    private bool HasRoom(double[] load, int stop)
    {
        for (var kind = 0; kind < load.Length; kind++)
        {
            if (load[kind] + problem.Demand(stop, kind) > Limits.WithSlack(type.CapacityFor(kind)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Under a limit on length the order matters at once, so the stop goes to its cheapest place.</summary>
    private bool TryAdd(List<int> route, int stop)
    {
        if (!problem.Has(Features.DurationLimit | Features.DistanceLimit))
        {
            route.Add(stop);
            return true;
        }

        var order = Insertion.Cheapest(problem, route, stop).Order;
        route.Insert(order, stop);
        var fits = IsShortEnough(CollectionsMarshal.AsSpan(route));
        if (!fits)
        {
            route.RemoveAt(order);
        }

        return fits;
    }

    private int[] Ordered(List<int> route, Deadline deadline)
    {
        int[] stops = [.. route];
        TwoOpt.Improve(problem, stops, deadline);

        // With travel times of their own, the shorter order can be the slower one.
        return IsShortEnough(stops) ? stops : [.. route];
    }

    private bool IsShortEnough(ReadOnlySpan<int> stops)
    {
        var (at, duration) = (type.Start, 0.0);
        foreach (var stop in stops)
        {
            duration += problem.TravelTime(at, stop) + problem.Service(stop);
            at = stop;
        }

        return duration + problem.TravelTime(at, type.EndPlace) <= Limits.WithSlack(type.MaxDuration)
            && problem.RouteDistance(type, stops) <= Limits.WithSlack(type.MaxDistance);
    }
}
