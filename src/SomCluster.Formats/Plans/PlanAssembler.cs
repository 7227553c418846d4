using SomCluster.Formats.Files;

namespace SomCluster.Formats.Plans;

/// <summary>Puts a plan together from what a file says, and refuses or drops what the problem does not have.</summary>
internal sealed class PlanAssembler(Problem problem, string fileName, bool lenient)
{
    private readonly List<(Vehicle Vehicle, Route Route)> routes = [];
    private readonly List<(Vehicle Vehicle, StatedRoute Route)> stated = [];
    private readonly List<StatedRoute> unknown = [];
    private readonly List<string> lacking = [];
    private Dictionary<string, int>? places;

    public Problem Problem => problem;

    public string FileName => fileName;

    public List<string> Notices { get; } = [];

    /// <summary>The columns of a drivers' sheet, or the keys of a JSON result's stops and of what they carry.</summary>
    public HashSet<string> Headings { get; } = [];

    /// <summary>How much of the file the problem lacks or contradicts.</summary>
    public int Misfits { get; set; }

    /// <summary>How far rounding may have moved the file's times.</summary>
    public double Precision { get; set; }

    /// <summary>What <see cref="Finish"/> made.</summary>
    public PlanReading? Reading { get; private set; }

    public InputException Error(int line, string message) => InputFile.Error(fileName, line, message);

    /// <summary>The place that has this id, or -1.</summary>
    public int Find(string id)
    {
        places ??= problem.Data.Ids.Index().ToDictionary(place => place.Item, place => place.Index);
        return places.GetValueOrDefault(id, -1);
    }

    /// <summary>Whether a route may call at this place: a stop, or a depot where the problem has reloads.</summary>
    public bool IsCall(int place) => place >= (problem.Has(Features.Reloads) ? 0 : problem.DepotCount);

    /// <summary>Adds the stop with this id to a route, or a reload at the depot with this id.</summary>
    public void AddStop(List<int> route, string id, int line)
    {
        if (Find(id) is var place && IsCall(place))
        {
            route.Add(place);
        }
        else
        {
            Lacks($"stop {InputFile.Quote(id)}", line);
        }
    }

    /// <summary>Adds a reload at the depot with this id to a route.</summary>
    public void AddReload(List<int> route, string id, int line)
    {
        if (Find(id) is var place && place < problem.DepotCount && IsCall(place))
        {
            route.Add(place);
        }
        else
        {
            Lacks($"a reload at {InputFile.Quote(id)}", line);
        }
    }

    /// <summary>Adds a route. Its vehicle is null when the fleet has none that fits the description.</summary>
    /// <remarks>
    /// A file that has ids and times also gives the route as it states it, with what the problem lacks.
    /// </remarks>
    public void AddRoute(Vehicle? vehicle, string description, List<int> stops, int line, StatedRoute? whole = null)
    {
        whole ??= new StatedRoute("", -1, double.NaN,
            [.. stops.Select(place => new StatedStep(problem.Data.Ids[place]))]);
        if (whole.Steps.Length > 0 && vehicle is { } own)
        {
            stated.Add((own, whole with { Type = own.Type }));
        }
        else if (whole.Steps.Length > 0)
        {
            unknown.Add(whole);
        }

        stops = lenient ? WithoutIdleReloads(stops) : stops;
        if (stops.Count == 0)
        {
            return;
        }

        if (vehicle is { } known)
        {
            routes.Add((known, new Route(known.Type, [.. stops])));
        }
        else
        {
            Lacks(description, line);
        }
    }

    /// <summary>Refuses something that the problem does not have, or notes that it is dropped.</summary>
    public void Lacks(string what, int line)
    {
        if (!lenient)
        {
            throw Error(line, $"The plan has {what}, which the problem does not. Is it a plan for another problem?");
        }

        lacking.Add(what);
        Misfits++;
    }

    /// <summary>
    /// The plan, with an empty route for each vehicle passed over so that the others keep their numbers.
    /// </summary>
    public PlanReading Finish(double? statedCost)
    {
        if (lacking.Count > 0)
        {
            Notices.Add($"Dropped from {fileName}, as not in the problem: {Listing.Of(lacking)}.");
        }

        var plan = new Plan(InTurn(routes, type => new Route(type, [])));
        var all = InTurn(stated, type => new StatedRoute("", type, double.NaN, []));
        return Reading = new PlanReading(plan, statedCost, Notices, new InitialPlan([.. all, .. unknown], Precision));
    }

    /// <summary>Leaves out each depot that has no stop before it or after it, as when a trip has been emptied.</summary>
    public List<int> WithoutIdleReloads(List<int> calls)
    {
        bool IsStop(int place) => place >= problem.DepotCount;
        var last = calls.FindLastIndex(IsStop);
        bool IsBetweenStops(int index) => index > 0 && index < last && IsStop(calls[index - 1]);
        return [.. calls.Where((place, index) => IsStop(place) || IsBetweenStops(index))];
    }

    /// <summary>Puts each route at its vehicle's number within its type, whatever their order in the file.</summary>
    private T[] InTurn<T>(List<(Vehicle Vehicle, T Route)> given, Func<int, T> empty)
    {
        var (all, taken, passed) = (new List<T>(), new int[problem.Fleet.Length], new Dictionary<Vehicle, int>());
        foreach (var (vehicle, route) in given)
        {
            if (passed.Remove(vehicle, out var gap))
            {
                all[gap] = route;
                continue;
            }

            while (++taken[vehicle.Type] < vehicle.Number && all.Count < Limits.Stops)
            {
                passed[vehicle with { Number = taken[vehicle.Type] }] = all.Count;
                all.Add(empty(vehicle.Type));
            }

            all.Add(route);
        }

        return [.. all];
    }
}
