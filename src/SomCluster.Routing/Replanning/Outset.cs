using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>The state in which a vehicle on the road is free for new work.</summary>
internal sealed class Outset
{
    /// <summary>Enough to make a trip count as one that delivers, and too little to weigh.</summary>
    private const double Token = 1e-15;

    private readonly Problem problem;
    private readonly RoutePast past;
    private readonly Itinerary driven;

    public Outset(Problem problem, Driver driver)
    {
        (this.problem, past) = (problem, driver.Past);
        driven = new Itinerary(problem, new Route(driver.Type, past.Calls), past);
        Place = driven.From(past.Calls.Length);
        Driven = driven.Distance - driven.Travel.Distance(Place, driven.Type.EndPlace);
        var trip = past.Calls[driven.Trips.Last().First..];
        var kinds = Enumerable.Range(0, problem.LoadKinds);
        var backhauls = problem.Has(Features.Backhauls);
        Demand = [.. kinds.Select(_ => backhauls && trip.Any(problem.HasDemand) ? Token : 0)];
        Collected = [.. kinds.Select(kind =>
            trip.Sum(stop => problem.Collection(stop, kind)) + (backhauls ? 0 : past.Stranded.ElementAtOrDefault(kind)))];
        Shipments = [.. past.Calls.Select(problem.ShipmentAt).OfType<Shipment>()
            .Where(shipment => !past.Calls.Contains(shipment.Delivery))];
    }

    /// <summary>Where it goes on from.</summary>
    public int Place { get; }

    /// <summary>The distance up to there.</summary>
    public double Driven { get; }

    /// <summary>The time from its departure until it can go on.</summary>
    public double Elapsed => past.Resumes(int.MaxValue) - past.Departure;

    /// <summary>A token of each kind where backhauls ask whether this trip has delivered, and it has.</summary>
    public double[] Demand { get; }

    /// <summary>What rides to the end of this trip.</summary>
    public double[] Collected { get; }

    /// <summary>Those that it has picked up and not delivered.</summary>
    public Shipment[] Shipments { get; }

    /// <summary>Its type with what is left of each limit, and its fixed cost paid.</summary>
    /// <param name="start">The depot that stands for <see cref="Place"/>.</param>
    public VehicleType TypeFrom(int start)
    {
        var type = driven.Type;
        var driving = driven.DrivingTime - driven.Travel.Time(Place, type.EndPlace);
        double Left(double limit, double used) => double.IsFinite(used) ? Math.Max(0, limit - used) : limit;

        // Under backhauls, cancelled goods cannot ride as a collection, which no delivery may follow.
        var stranded = problem.Has(Features.Backhauls) ? past.Stranded : [];
        return type with
        {
            Start = start,
            OpenStart = false,
            End = type.End ?? type.Start,
            ReloadDepots = type.ReloadPlaces,
            ShiftStart = past.Departure,
            ShiftEnd = Math.Max(type.ShiftEnd, past.Departure),
            FixedCost = 0,
            Capacity = [.. type.Capacity.Select((room, kind) => Left(room, stranded.ElementAtOrDefault(kind)))],
            MaxDistance = Left(type.MaxDistance, Driven),
            MaxDrivingTime = Left(type.MaxDrivingTime, driving),
            MaxReloads = Math.Max(0, type.MaxReloads - driven.Reloads),
            MaxStops = type.MaxStops == VehicleType.Unlimited
                ? type.MaxStops
                : Math.Max(0, type.MaxStops - (past.Calls.Length - driven.Reloads)) + 1 + Shipments.Length,
            Breaks = [.. type.Breaks.Skip(past.BreaksTaken)],
        };
    }
}
