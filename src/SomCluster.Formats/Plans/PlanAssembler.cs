using SomCluster.Formats.Files;

namespace SomCluster.Formats.Plans;

/// <summary>Puts a plan together from what a file says, and refuses or drops what the problem does not have.</summary>
internal sealed class PlanAssembler(Problem problem, string fileName, bool lenient)
{
    private readonly List<(Vehicle Vehicle, int[] Stops)> routes = [];
    private readonly List<string> lacking = [];
    private Dictionary<string, int>? places;

    public Problem Problem => problem;

    public string FileName => fileName;

    public List<string> Notices { get; } = [];

    /// <summary>The columns of a drivers' sheet, or the keys of a JSON result's stops and of what they carry.</summary>
    public HashSet<string> Headings { get; } = [];

    /// <summary>How much of the file the problem lacks or contradicts.</summary>
    public int Misfits { get; set; }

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
    public void AddRoute(Vehicle? vehicle, string description, List<int> stops, int line)
    {
        stops = lenient ? WithoutIdleReloads(stops) : stops;
        if (stops.Count == 0)
        {
            return;
        }

        if (vehicle is { } known)
        {
            routes.Add((known, [.. stops]));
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

        var plan = new List<Route>();
        var taken = new int[problem.Fleet.Length];
        foreach (var ((type, number), stops) in routes)
        {
            for (taken[type]++; taken[type] < number && plan.Count < Limits.Stops; taken[type]++)
            {
                plan.Add(new Route(type, []));
            }

            plan.Add(new Route(type, stops));
        }

        return Reading = new PlanReading(new Plan([.. plan]), statedCost, Notices);
    }

    /// <summary>Leaves out each depot that has no stop before it or after it, as when a trip has been emptied.</summary>
    public List<int> WithoutIdleReloads(List<int> calls)
    {
        bool IsStop(int place) => place >= problem.DepotCount;
        var last = calls.FindLastIndex(IsStop);
        bool IsBetweenStops(int index) => index > 0 && index < last && IsStop(calls[index - 1]);
        return [.. calls.Where((place, index) => IsStop(place) || IsBetweenStops(index))];
    }
}
