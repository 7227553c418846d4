using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Reads a JSON problem's shipments. An end is written out in its shipment, or is the id of a stop.</summary>
internal sealed class JsonShipments(JsonPlaces places, JsonStopRules rules, JsonUnits units)
{
    private readonly List<Entry> entries = [];

    /// <summary>Reads the list, and adds the ends that are written out to the stops.</summary>
    public void Read(JsonPart list)
    {
        var json = list.Open();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            json.Key = list.Key;
            json.Expect(JsonTokenType.StartObject, "a list of objects");
            var whole = json.Take();
            var keys = whole.Open().Parts(JsonVocabulary.ShipmentKeys, "a shipment");
            var id = keys.TryGetValue("id", out var given) ? given.Open().Text() : "";
            string End(string key) => keys.TryGetValue(key, out var end)
                ? ReadEnd(end, id == "" ? null : $"{id}-{key}")
                : throw whole.Error($"{Name(id)} has no '{key}'. A shipment needs both of its ends.");
            double[] amount = keys.TryGetValue("amount", out given) ? units.Loads(given, 0) : [];
            entries.Add(new Entry(id, End("pickup"), End("delivery"), amount, keys));
        }
    }

    public ProblemData AddTo(ProblemData data)
    {
        if (entries.Count == 0)
        {
            return data;
        }

        var stops = data.Ids.Index().Skip(data.DepotCount).ToDictionary(stop => stop.Item, stop => stop.Index);
        var taken = new HashSet<int>();
        int Place(Entry entry, string key, string id)
        {
            var fault = !stops.TryGetValue(id, out var place) ? "which is not the id of a stop"
                : !taken.Add(place) ? "which is already an end of a shipment. Give each end a stop of its own"
                : data.Demands.Concat(data.Collections).Any(column => column[place] != 0)
                    ? "which has a 'demand' or a 'collection'. A shipment's load is its 'amount'"
                : null;
            return fault is null
                ? place
                : throw entry.Keys[key].Error($"{Name(entry.Id)} has the {key} {InputFile.Quote(id)}, {fault}.");
        }

        var shipments = entries.ConvertAll(entry => new Shipment(
            entry.Id,
            Place(entry, "pickup", entry.Pickup),
            Place(entry, "delivery", entry.Delivery),
            entry.Amount.Length > 0 ? entry.Amount : new double[data.LoadNames.Length]));
        foreach (var (entry, shipment) in entries.Zip(shipments))
        {
            data = WithSharedKeys(data, entry, shipment);
        }

        return data with { Shipments = [.. shipments] };
    }

    private static string Name(string id) => id == "" ? "A shipment" : $"Shipment {InputFile.Quote(id)}";

    private string ReadEnd(JsonPart end, string? usualId)
    {
        var json = end.Open();
        return json.Kind switch
        {
            JsonTokenType.StartObject => places.ReadPlace(ref json, depot: false, usualId),
            JsonTokenType.String or JsonTokenType.Number => json.Text(),
            _ => throw json.Expected("a stop, or the id of one,"),
        };
    }

    /// <summary>Skills and vehicles bind both ends. A penalty or a priority counts once, at the pickup.</summary>
    private ProblemData WithSharedKeys(ProblemData data, Entry entry, Shipment shipment)
    {
        T[] Column<T>(T[] column, T absent) =>
            column.Length > 0 ? column : [.. Enumerable.Repeat(absent, data.Ids.Length)];
        foreach (var (key, part) in entry.Keys)
        {
            if (key is "skills" or "vehicles")
            {
                rules.Add(shipment.Pickup, part);
                rules.Add(shipment.Delivery, part);
            }
            else if (key == "priority")
            {
                data = data with { Priorities = Column(data.Priorities, 0) };
                data.Priorities[shipment.Pickup] += part.Open().Priority();
            }
            else if (key == "penalty")
            {
                data = data with { Penalties = Column(data.Penalties, double.PositiveInfinity) };
                (data.Penalties[shipment.Pickup], data.Penalties[shipment.Delivery]) =
                    double.IsFinite(Math.Min(data.Penalties[shipment.Pickup], data.Penalties[shipment.Delivery]))
                        ? throw part.Error($"{Name(entry.Id)} has a 'penalty', and so has one of its ends. Keep one.")
                        : (part.Open().Amount(), 0);
            }
        }

        return data;
    }

    private sealed record Entry(
        string Id, string Pickup, string Delivery, double[] Amount, Dictionary<string, JsonPart> Keys);
}
