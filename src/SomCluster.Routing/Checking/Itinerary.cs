namespace SomCluster.Routing.Checking;

/// <summary>
/// A route as its rules read it, with each leg looked up once. A position counts the route's calls, which are its
/// stops and reloads. The leg of the same number leads to that call, and one more leads to the end.
/// </summary>
internal sealed class Itinerary
{
    private readonly double[] legTimes;

    public Itinerary(Problem problem, Route route)
    {
        (Problem, Type, TypeIndex, Calls) = (problem, problem.Fleet[route.Type], route.Type, route.Stops);
        Travel = problem.TravelBy(route.Type);
        legTimes = new double[Calls.Length + 1];
        CompensatedSum distance = default, driving = default, tolls = default;
        for (var leg = 0; leg < legTimes.Length; leg++)
        {
            var (length, time, toll) = Travel.Leg(PlaceAt(leg - 1), PlaceAt(leg));
            var hasRoad = double.IsFinite(length + time + toll);
            legTimes[leg] = hasRoad ? time : 0;
            (distance, driving, tolls) = (distance + length, driving + legTimes[leg], tolls + toll);
            LacksRoad |= !hasRoad;
            Reloads += IsReload(leg) ? 1 : 0;
        }

        (Distance, DrivingTime, Tolls) = (distance.Value, driving.Value, tolls.Value);
    }

    public Problem Problem { get; }

    public VehicleType Type { get; }

    public int TypeIndex { get; }

    public Travel Travel { get; }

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

    public bool IsReload(int position) => (uint)position < (uint)Calls.Length && Calls[position] < Problem.DepotCount;

    /// <summary>The time at the wheel. A missing road is a fault of its own, and takes none.</summary>
    public double LegTime(int leg) => legTimes[leg];

    public double Setup(int position) =>
        position < Calls.Length ? Travel.Setup(PlaceAt(position - 1), Calls[position]) : 0;

    /// <summary>The time of the service or the loading.</summary>
    public double Service(int position) =>
        position == Calls.Length ? 0 : IsReload(position) ? Type.ReloadTime : Travel.Service(Calls[position]);

    public (double Setup, double Service) TimeAtStops()
    {
        CompensatedSum setup = default, service = default;
        for (var position = 0; position < Calls.Length; position++)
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
