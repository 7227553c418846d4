using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Som;

/// <summary>The best plan that any epoch of a training had: the cheapest feasible one, or the least overloaded.</summary>
internal sealed class BestPlan(SomInput input)
{
    private readonly Problem problem = input.Problem;
    private int[] places = [];
    private int[] ends = [];
    private int[] offeredPlaces = [];
    private int[] offeredEnds = [];

    /// <summary>Its overload and its cost by the problem's own distances. No other rule is looked at.</summary>
    public Score Score { get; private set; }

    public void Clear()
    {
        (places, offeredPlaces) = (places.AtLeast(input.StopCount + 1), offeredPlaces.AtLeast(input.StopCount + 1));
        (ends, offeredEnds) = (ends.AtLeast(input.RingCount + 1), offeredEnds.AtLeast(input.RingCount + 1));
        Score = new Score(double.MaxValue, 0, 0, 0);
    }

    /// <summary>Keeps the plan if it is better, and says whether it is feasible.</summary>
    public bool Offer(RingPlan plan)
    {
        var excess = plan.Loads.Excess();
        if (excess > Score.Excess)
        {
            return false;
        }

        var score = new Score(excess, 0, 0, 0);
        for (var ring = 0; ring < input.RingCount; ring++)
        {
            var route = offeredPlaces.AsSpan(offeredEnds[ring]);
            route = route[..plan.WriteRoute(ring, route)];
            offeredEnds[ring + 1] = offeredEnds[ring] + route.Length;
            var vehicle = input.Vehicles[ring];
            if (!route.IsEmpty || !vehicle.Whole)
            {
                score = RouteScore.Add(problem, score, problem.Fleet[vehicle.Type], Orient(vehicle, route));
            }
        }

        if (score.Beats(Score))
        {
            (Score, places, offeredPlaces, ends, offeredEnds) = (score, offeredPlaces, places, offeredEnds, ends);
        }

        return excess == 0;
    }

    /// <summary>The stops of each ring, which may have none.</summary>
    public Route[] Routes()
    {
        var routes = new Route[input.RingCount];
        for (var ring = 0; ring < routes.Length; ring++)
        {
            routes[ring] = new Route(input.Vehicles[ring].Type, places[ends[ring]..ends[ring + 1]]);
        }

        return routes;
    }

    /// <summary>Turns a route the shorter way round, where that matters, and gives its distance.</summary>
    private double Orient(RingVehicle vehicle, Span<int> route)
    {
        var forward = vehicle.Distance(problem, route);
        if (!problem.Has(Features.OneWayDistances))
        {
            return forward;
        }

        route.Reverse();
        var backward = vehicle.Distance(problem, route);
        if (forward <= backward)
        {
            route.Reverse();
        }

        return Math.Min(forward, backward);
    }
}
