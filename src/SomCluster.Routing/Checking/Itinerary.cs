namespace SomCluster.Routing.Checking;

/// <summary>
/// A route as its rules read it. A position counts the route's calls, which are its
/// stops and reloads. The leg of the same number leads to that call, and one more leads to the end.
/// </summary>
internal sealed class Itinerary
{
    /// <summary>Kept only where windows make each of them count.</summary>
    private readonly double[]? legTimes;

    public Itinerary(Problem problem, Route route, RoutePast? past = null)
    {
        Past = past;
        (Problem, Type, TypeIndex, Calls) = (problem, problem.Fleet[route.Type], route.Type, route.Stops);
        Travel = problem.TravelBy(route.Type);
        legTimes = problem.Has(Features.TimeWindows) ? new double[Calls.Length + 1] : null;
        var (travel, calls, depots) = (Travel, Calls, problem.DepotCount);
        var (from, tolls, reloads, vias) = (Type.StartPlace, 0.0, 0, past?.Vias ?? []);
        CompensatedSum distance = default, driving = default;
        for (var leg = 0; leg <= calls.Length; leg++)
        {
            if (leg < vias.Length && vias[leg] >= 0)
            {
                var detour = travel.Leg(from, vias[leg]);
                (distance, driving) = (distance + detour.Distance, driving + detour.Time);
                (tolls, from) = (tolls + detour.Toll, vias[leg]);
            }

            var to = leg < calls.Length ? calls[leg] : Type.EndPlace;
            var (length, time, toll) = travel.Leg(from, to);
            if (!double.IsFinite(length + time + toll))
            {
                (LacksRoad, time) = (true, 0);
            }

            legTimes?[leg] = time;
            distance += length;
            driving += time;
            tolls += toll;
            reloads += to < depots && leg < calls.Length ? 1 : 0;
            from = to;
        }

        (Distance, DrivingTime, Tolls, Reloads) = (distance.Value, driving.Value, tolls, reloads);
    }

    public Problem Problem { get; }

    public VehicleType Type { get; }

    public int TypeIndex { get; }

    public Travel Travel { get; }

    /// <summary>What can no longer change, on a day that is under way. The calls begin with its calls.</summary>
    public RoutePast? Past { get; }

    public int[] Calls { get; }

    public int Reloads { get; }

    public double Distance { get; }

    public double DrivingTime { get; }

    public double Tolls { get; }

    public bool LacksRoad { get; }

    /// <summary>The positions of each trip's stops: from the first, and up to its reload or the end.</summary>
    public IEnumerable<(int First, int End)> Trips
    {
        get
        {
            for (var first = 0; first <= Calls.Length;)
            {
                var end = TripEnd(first);
                yield return (first, end);
                first = end + 1;
            }
        }
    }

    /// <summary>The place at a position. The start stands before the first, and the end after the last.</summary>
    public int PlaceAt(int position) =>
        (uint)position < (uint)Calls.Length ? Calls[position] : position < 0 ? Type.StartPlace : Type.EndPlace;

    /// <summary>
    /// Where a leg sets out from: the place before it, or a depot that the vehicle had since driven to.
    /// </summary>
    public int From(int leg) =>
        Past is { Vias: var vias } && leg < vias.Length && vias[leg] >= 0 ? vias[leg] : PlaceAt(leg - 1);

    public bool IsReload(int position) => (uint)position < (uint)Calls.Length && Calls[position] < Problem.DepotCount;

    /// <summary>The time at the wheel. A missing road is a fault of its own, and takes none.</summary>
    public double LegTime(int leg)
    {
        if (legTimes is not null)
        {
            return legTimes[leg];
        }

        var (length, time, toll) = Travel.Leg(From(leg), PlaceAt(leg));
        return double.IsFinite(length + time + toll) ? time : 0;
    }

    public double Setup(int position) =>
        position < Calls.Length ? Travel.Setup(From(position), Calls[position]) : 0;

    /// <summary>The time of the service or the loading.</summary>
    public double Service(int position) =>
        position == Calls.Length ? 0 : IsReload(position) ? Type.ReloadTime : Travel.Service(Calls[position]);

    public (double Setup, double Service) TimeAtStops()
    {
        CompensatedSum setup = default, service = default;
        for (var position = 0; Travel.SpendsTimeAtStops && position < Calls.Length; position++)
        {
            (setup, service) = (setup + Setup(position), service + Travel.Service(Calls[position]));
        }

        return (setup.Value, service.Value);
    }

    /// <summary>The position of the next reload, or else of the end.</summary>
    public int TripEnd(int position)
    {
        var found = Reloads == 0 ? -1 : Calls.AsSpan(position).IndexOfAnyInRange(0, Problem.DepotCount - 1);
        return found < 0 ? Calls.Length : position + found;
    }

    public string Id(int place) => Problem.Data.Ids[place];
}
