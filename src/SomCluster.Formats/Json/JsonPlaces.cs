using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Reads a JSON problem's depots and stops into columns.</summary>
internal sealed class JsonPlaces(JsonUnits units, JsonStopRules rules)
{
    /// <summary>Carried cells that any text may have. Beyond them, the table may not outgrow the text.</summary>
    private const int FreeCells = 1 << 22;

    private static readonly string[] Axes = ["x", "y", "z", "latitude", "longitude"];

    private readonly List<string> ids = [];
    private readonly List<int> offsets = [];
    private readonly Dictionary<string, List<double>> columns = [];
    private readonly List<List<double>> demands = [];
    private readonly List<List<double>> collections = [];
    private readonly OrderedDictionary<string, List<(int Place, string Text)>> carried = [];
    private int depotCount;

    public void Read(JsonPart list, bool depots)
    {
        var json = list.Open();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            json.Key = list.Key;
            json.Expect(JsonTokenType.StartObject, "a list of objects");
            if (ids.Count - depotCount == Limits.Stops)
            {
                throw json.Error($"The problem has more than the limit of {Limits.Stops:N0} {list.Key}.");
            }

            ReadPlace(ref json, depots);
        }

        depotCount = depots ? ids.Count : depotCount;
    }

    /// <summary>The places that were read, as a problem that has nothing else.</summary>
    public ProblemData ToData(JsonPart whole)
    {
        var onEarth = columns.ContainsKey("latitude") || columns.ContainsKey("longitude");
        CheckPlaces(whole, onEarth);
        if ((long)carried.Count * ids.Count > Math.Max(FreeCells, whole.End))
        {
            throw whole.Error(
                $"'data' has {carried.Count:N0} different keys. Each is a column, so places should share them.");
        }

        return new ProblemData
        {
            Ids = [.. ids],
            DepotCount = depotCount,
            Metric = onEarth ? Metric.GreatCircle : Metric.Euclidean,
            X = Column(onEarth ? "longitude" : "x", 0),
            Y = Column(onEarth ? "latitude" : "y", 0),
            Z = Column("z", 0),
            Opens = Column("opens", 0),
            Closes = Column("closes", double.PositiveInfinity),
            Service = Column("service", 0),
            Setup = Column("setup", 0),
            Release = Column("release", 0),
            Priorities = Array.ConvertAll(Column("priority", 0), priority => (int)priority),
            Penalties = Column("penalty", double.PositiveInfinity),
            LoadNames = units.LoadNames,
            Demands = LoadColumns(demands),
            Collections = collections.Count > 0 ? LoadColumns(collections) : [],
            CarriedNames = [.. carried.Keys],
            Carried = [.. carried.Values.Select(Texts)],
        };
    }

    /// <summary>Reads the next place, and returns its id.</summary>
    /// <param name="json">At the place's object.</param>
    /// <param name="depot">Whether it is a depot.</param>
    /// <param name="id">Its id if it gives none.</param>
    public string ReadPlace(ref JsonCursor json, bool depot, string? id = null)
    {
        var (keys, owner) = depot ? (JsonVocabulary.DepotKeys, "a depot") : (JsonVocabulary.StopKeys, "a stop");
        var seen = 0UL;
        offsets.Add(json.Offset);
        while (json.NextKey(keys, owner, ref seen))
        {
            switch (json.Key)
            {
                case "id":
                    id = json.Text();
                    break;
                case "demand" or "collection":
                    ReadLoads(ref json, json.Key == "demand" ? demands : collections);
                    break;
                case "windows" or "site" or "skills" or "vehicles" or "serviceByType" or "setupByType":
                    rules.Add(ids.Count, json.Take());
                    break;
                case "data":
                    ReadData(ref json);
                    break;
                default:
                    var column = columns.GetValueOrDefault(json.Key) ?? (columns[json.Key] = []);
                    Put(column, json.Key switch
                    {
                        "opens" or "closes" or "release" => units.Time(ref json),
                        "service" or "setup" or "penalty" => json.Amount(),
                        "priority" => json.Priority(),
                        _ => json.Number(),
                    });
                    break;
            }
        }

        JsonWindows.RefuseBoth(json, keys, seen);
        ids.Add(string.IsNullOrEmpty(id) ? throw json.Error($"Every {owner[2..]} needs an 'id'.") : id);
        return id;
    }

    private void ReadLoads(ref JsonCursor json, List<List<double>> kinds)
    {
        var loads = units.Loads(ref json, 0);
        for (var kind = 0; kind < loads.Length; kind++)
        {
            if (kind == kinds.Count)
            {
                kinds.Add([]);
            }

            Put(kinds[kind], loads[kind]);
        }
    }

    private void ReadData(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "an object");
        while (json.NextKey())
        {
            var cells = carried.GetValueOrDefault(json.Key) ?? (carried[json.Key] = []);
            if (cells.Count > 0 && cells[^1].Place == ids.Count)
            {
                throw json.Error($"{InputFile.Quote(json.Key)} appears twice in 'data'.");
            }

            cells.Add((ids.Count, json.Kind switch
            {
                JsonTokenType.Null => "",
                JsonTokenType.True or JsonTokenType.False => json.Flag() ? "true" : "false",
                _ => json.Text(),
            }));
        }
    }

    private void CheckPlaces(JsonPart whole, bool onEarth)
    {
        string[] needed = onEarth ? ["latitude", "longitude"] : columns.ContainsKey("z") ? ["x", "y", "z"] : ["x", "y"];
        foreach (var axis in Axes.Any(columns.ContainsKey) ? Axes : [])
        {
            var values = Filled(columns.GetValueOrDefault(axis) ?? [], double.NaN);
            var wanted = needed.Contains(axis);
            if (Array.FindIndex(values, value => double.IsNaN(value) == wanted) is >= 0 and var place)
            {
                var has = wanted ? "has no" : "has";
                throw whole.ErrorAt(offsets[place], $"{InputFile.Quote(ids[place])} {has} '{axis}'. "
                    + "Give every place x and y, or every place latitude and longitude.");
            }
        }

        var places = new Dictionary<string, int>(ids.Count);
        foreach (var (place, id) in ids.Index())
        {
            if (!places.TryAdd(id, place))
            {
                throw whole.ErrorAt(offsets[place], $"The id {InputFile.Quote(id)} is used twice, here and on line "
                    + $"{whole.LineAt(offsets[places[id]])}. Give each place its own.");
            }
        }
    }

    /// <summary>Sets the current place's value. NaN marks the places before it that gave none.</summary>
    private void Put(List<double> column, double value)
    {
        while (column.Count < ids.Count)
        {
            column.Add(double.NaN);
        }

        column.Add(value);
    }

    private double[] Column(string key, double absent) =>
        columns.TryGetValue(key, out var given) ? Filled(given, absent) : [];

    private double[][] LoadColumns(List<List<double>> kinds) =>
        [.. units.LoadNames.Select((_, kind) => Filled(kinds.ElementAtOrDefault(kind) ?? [], 0))];

    private double[] Filled(List<double> given, double absent)
    {
        var column = new double[ids.Count];
        for (var place = 0; place < column.Length; place++)
        {
            column[place] = place < given.Count && !double.IsNaN(given[place]) ? given[place] : absent;
        }

        return column;
    }

    private string[] Texts(List<(int Place, string Text)> cells)
    {
        string[] column = [.. Enumerable.Repeat("", ids.Count)];
        cells.ForEach(cell => column[cell.Place] = cell.Text);
        return column;
    }
}
