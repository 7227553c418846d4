namespace SomCluster.Routing.Checking;

/// <summary>
/// A route of one errand alone, on legs that no real route beats. A break that does not fit on it fits on no route
/// with that errand: other stops only add load, and replace driving, which a break may cut, with what it may not.
/// </summary>
internal sealed class BreakTrial
{
    private const int Depots = 2;

    private readonly ProblemData data;
    private readonly Route route;
    private readonly double longest;

    /// <param name="problem">The real problem.</param>
    /// <param name="type">The vehicle's type.</param>
    /// <param name="errand">What it is to serve.</param>
    /// <param name="legs">The least time to each of the errand's stops, and to the end.</param>
    /// <param name="calls">The least time at each of those stops.</param>
    /// <param name="horizon">As <see cref="RouteBounds.Horizon"/>.</param>
    public BreakTrial(Problem problem, VehicleType type, Errand errand, double[] legs, double[] calls, double horizon)
    {
        var size = Depots + errand.Stops.Length;
        route = new Route(0, [.. Enumerable.Range(Depots, errand.Stops.Length)]);
        longest = Limits.WithSlack(type.MaxDuration, 2 * (horizon + type.MaxDuration));
        int[] places = [0, .. route.Stops, 1];
        var times = new double[size * size];
        foreach (var (leg, time) in legs.Index())
        {
            times[places[leg] * size + places[leg + 1]] = Math.Min(time, Limits.Magnitude);
        }

        // With reloads, a stop's goods are aboard on their own trip only, and hold back no other.
        double[] OnOneTrip(Func<int, double> value) =>
            [0, 0, .. errand.Stops.Select(stop => type.MaxReloads > 0 ? 0 : value(stop))];
        var (kinds, start) = (Enumerable.Range(0, problem.LoadKinds), problem.EarliestDeparture(type));
        data = new ProblemData
        {
            Ids = [.. Enumerable.Range(0, size).Select(place => $"{place}")],
            DepotCount = Depots,
            DistanceMatrix = times,
            LoadNames = problem.Data.LoadNames,
            Demands = [.. kinds.Select(kind => OnOneTrip(stop => problem.Demand(stop, kind)))],
            Collections = [.. kinds.Select(kind => OnOneTrip(stop => problem.Collection(stop, kind)))],
            Shipments =
                errand.Shipment is { } shipment ? [shipment with { Pickup = Depots, Delivery = Depots + 1 }] : [],
            Release = OnOneTrip(problem.Release),
            Opens = [0, 0, .. errand.Stops.Select(problem.Opens)],
            Closes = [double.PositiveInfinity, problem.LatestEnd(type), .. errand.Stops.Select(problem.Closes)],
            Windows = [[], [], .. errand.Stops.Select(problem.Windows)],
            Service = [0, 0, .. calls.Select(time => Math.Min(time, Limits.Magnitude))],
            Fleet = [new VehicleType { End = 1, ShiftStart = start }],
        };
    }

    public bool Fits(IReadOnlyList<DriverBreak> breaks)
    {
        var trial = new Problem(data with { Fleet = [data.Fleet[0] with { Breaks = breaks }] });
        var schedule = Schedule.Of(new Itinerary(trial, route));
        return schedule.Faultless && !Bar.Exceeds(schedule.Duration, longest);
    }
}
