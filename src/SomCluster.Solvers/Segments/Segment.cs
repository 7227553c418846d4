using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Segments;

/// <summary>
/// A ring segment: neighbouring routes, the left-out stops that lie among them, and the vehicles that they may use. The
/// segments of a plan share nothing, so whatever becomes of each, they fit together again.
/// </summary>
/// <param name="Plan">Its routes, in the places and types of the whole problem.</param>
/// <param name="LeftOut">Its stops that are on no route.</param>
/// <param name="Vehicles">Those of its routes, and its share of the spare ones.</param>
internal sealed record Segment(Plan Plan, int[] LeftOut, FleetShare Vehicles)
{
    /// <summary>
    /// Cuts a plan that keeps to the fleet and repeats no stop into at most so many segments. A shipment whose ends are
    /// not on one route counts as left out.
    /// </summary>
    public static List<Segment> Cut(Problem problem, Plan plan, int parts, Rng rng)
    {
        var leftOut = new LeftOutStops(problem, WithWholeShipments(problem, plan), rng);
        var groups = SegmentCutter.Cut(problem, leftOut.Pieces, parts, rng).ConvertAll(leftOut.Separate);
        var shares = new VehicleDealer(problem, groups).Deal(rng);
        return [.. groups.Zip(shares, (group, share) => new Segment(group.Plan, group.LeftOut, share))];
    }

    /// <summary>How many stops it holds. Reloads are not among them.</summary>
    public int StopCount(Problem problem) =>
        LeftOut.Length + Plan.Routes.Sum(route => SegmentCutter.StopsOf(problem, route).Length);

    /// <summary>The segment as a problem of its own, or null when it has no vehicle.</summary>
    public Excerpt? Open(Problem problem) =>
        Vehicles.Total == 0 || !Vehicles.Counts.AsSpan().ContainsAnyExcept(0) ? null : new Excerpt(problem, this);

    private static Plan WithWholeShipments(Problem problem, Plan plan)
    {
        if (!problem.Has(Features.Shipments))
        {
            return plan;
        }

        // Routes are counted from 1 here, so that 0 is none.
        var routeOf = new int[problem.PlaceCount];
        foreach (var (index, route) in plan.Routes.Index())
        {
            Array.ForEach(route.Stops, stop => routeOf[stop] = index + 1);
        }

        bool IsWhole(int stop) => problem.ShipmentAt(stop) is not { } its || routeOf[its.Pickup] == routeOf[its.Delivery];
        return new Plan([.. plan.Routes.Select(route => route with { Stops = Array.FindAll(route.Stops, IsWhole) })]);
    }
}
