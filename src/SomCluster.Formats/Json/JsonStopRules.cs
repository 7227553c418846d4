using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>
/// A JSON place's keys that are more than one number. They are put by until the fleet is known, since some name it.
/// </summary>
internal sealed class JsonStopRules(JsonUnits units)
{
    private readonly List<(int Place, JsonPart Part)> parts = [];

    public void Add(int place, JsonPart part) => parts.Add((place, part));

    /// <param name="data">The places and the fleet.</param>
    /// <param name="fleetFollows">Whether another file will replace the fleet.</param>
    public ProblemData AddTo(ProblemData data, bool fleetFollows)
    {
        var byKey = parts.ToLookup(each => each.Part.Key);
        var size = data.Ids.Length;
        var types = data.Fleet.Index().Where(type => type.Item.Name != "")
            .ToDictionary(type => type.Item.Name, type => type.Index);
        return WithWindows(data, byKey["windows"]) with
        {
            Sites = Sites(byKey["site"], size),
            Skills = Lists<string>(byKey["skills"], size, (part, before) => [.. before.Union(part.Open().Names())]),
            Pins = Lists<int>(byKey["vehicles"], size, (part, before) => Pins(part, before, types, data.Fleet.Length)),
            CategoryTimes = CategoryTimes(data, byKey["serviceByType"].Concat(byKey["setupByType"]), fleetFollows),
        };
    }

    /// <summary>A place may be given a list twice: its own, and its shipment's.</summary>
    private static T[][] Lists<T>(IEnumerable<(int Place, JsonPart Part)> given, int size, Func<JsonPart, T[], T[]> read)
    {
        T[][] column = given.Any() ? [.. Enumerable.Repeat<T[]>([], size)] : [];
        foreach (var (place, part) in given)
        {
            column[place] = read(part, column[place]);
        }

        return column;
    }

    /// <summary>A place that names no site has one to itself.</summary>
    private static int[] Sites(IEnumerable<(int Place, JsonPart Part)> given, int size)
    {
        int[] sites = given.Any() ? [.. Enumerable.Range(0, size)] : [];
        var first = new Dictionary<string, int>();
        foreach (var (place, part) in given)
        {
            var name = part.Open().Text();
            sites[place] = first.TryAdd(name, place) ? place : first[name];
        }

        return sites;
    }

    private static int[] Pins(JsonPart part, int[] before, Dictionary<string, int> types, int fleetSize)
    {
        var json = part.Open();
        var pins = new List<int>();
        var listed = json.Kind == JsonTokenType.StartArray;
        while (listed ? json.NextItem() : pins.Count == 0)
        {
            pins.Add(json.Kind == JsonTokenType.StartObject ? NumberedType(ref json, fleetSize)
                : types.TryGetValue(json.Text(), out var type) ? type
                : throw json.Error($"'vehicles' names {InputFile.Quote(json.Text())}, and " + (types.Count == 0
                    ? "no type in 'fleet' has a 'name'."
                    : $"the types in 'fleet' are {Listing.Of(types.Keys)}. "
                        + "To name one vehicle, give it a type of its own.")));
        }

        return before.Length == 0 || pins.Count == 0 ? [.. before.Union(pins)]
            : before.Intersect(pins).ToArray() is [_, ..] both ? both
            : throw part.Error("The 'vehicles' of a shipment and those of one of its ends have none in common.");
    }

    private static int NumberedType(ref JsonCursor json, int fleetSize)
    {
        var number = 0;
        for (var seen = 0UL; json.NextKey(["type"], "a vehicle in 'vehicles'", ref seen);)
        {
            number = json.Count(1);
        }

        return number > 0 && number <= fleetSize
            ? number - 1
            : throw json.Error($"An object in 'vehicles' needs a 'type' from 1 to {fleetSize}, its place in 'fleet'.");
    }

    private static CategoryTimes[] CategoryTimes(
        ProblemData data, IEnumerable<(int Place, JsonPart Part)> given, bool fleetFollows)
    {
        double[] Own(double[] column, double[] usual) =>
            column.Length > 0 ? column : usual.Length > 0 ? [.. usual] : new double[data.Ids.Length];
        var known = data.Fleet.Select(type => type.Category == "" ? type.Name : type.Category).ToHashSet();
        var categories = new OrderedDictionary<string, CategoryTimes>();
        foreach (var (place, part) in given)
        {
            var json = part.Open();
            json.Expect(JsonTokenType.StartObject, "an object like { \"van\": 5 }");
            while (json.NextKey())
            {
                if (!known.Contains(json.Key) && !fleetFollows)
                {
                    throw json.Error($"'{part.Key}' names {InputFile.Quote(json.Key)}, which is not the 'category' of "
                        + "a type in 'fleet', nor the 'name' of one that has none.");
                }

                if (json.Kind == JsonTokenType.Null)
                {
                    continue;
                }

                var times = categories.GetValueOrDefault(json.Key) ?? new CategoryTimes(json.Key, [], []);
                var isSetup = part.Key == "setupByType";
                var column = isSetup ? Own(times.Setup, data.Setup) : Own(times.Service, data.Service);
                column[place] = json.Amount();
                categories[json.Key] = isSetup ? times with { Setup = column } : times with { Service = column };
            }
        }

        return [.. categories.Values];
    }

    private ProblemData WithWindows(ProblemData data, IEnumerable<(int Place, JsonPart Part)> given)
    {
        var windows = Lists<TimeWindow>(given, data.Ids.Length, (part, _) =>
        {
            var json = part.Open();
            return JsonWindows.Read(ref json, units);
        });
        double[] Bounds(double[] column, double absent, Func<TimeWindow[], double> bound) =>
            [.. windows.Select((own, place) => own.Length > 0 ? bound(own) : column.Length > 0 ? column[place] : absent)];
        return windows.Length == 0 ? data : data with
        {
            Opens = Bounds(data.Opens, 0, own => own[0].Opens),
            Closes = Bounds(data.Closes, double.PositiveInfinity, own => own[^1].Closes),
            Windows = windows.Any(own => own.Length > 1)
                ? Array.ConvertAll(windows, own => own.Length > 1 ? own : [])
                : [],
        };
    }
}
