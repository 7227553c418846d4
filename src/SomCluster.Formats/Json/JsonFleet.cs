using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Reads a JSON problem's vehicle types.</summary>
internal sealed class JsonFleet(ProblemData places, JsonUnits units)
{
    private readonly Dictionary<string, int> depots =
        places.Ids.Take(places.DepotCount).Index().ToDictionary(depot => depot.Item, depot => depot.Index);

    private readonly HashSet<string> names = [];

    public VehicleType[] Read(JsonPart list)
    {
        var fleet = new List<VehicleType>();
        var json = list.Open();
        json.Expect(JsonTokenType.StartArray, "a list of vehicle types");
        while (json.NextItem())
        {
            json.Key = list.Key;
            json.Expect(JsonTokenType.StartObject, "a list of objects");
            fleet.Add(fleet.Count < Limits.Stops
                ? ReadType(ref json)
                : throw json.Error($"The fleet has more than the limit of {Limits.Stops:N0} types."));
        }

        return [.. fleet];
    }

    private VehicleType ReadType(ref JsonCursor json)
    {
        var (type, seen) = (new VehicleType(), 0UL);
        while (json.NextKey(JsonVocabulary.VehicleKeys, "a vehicle type", ref seen))
        {
            type = json.Key switch
            {
                "name" => type with { Name = json.Text() },
                "count" => type with { Count = json.Count(0) },
                "capacity" when places.Demands.Length == 0 => places.Ids.Length == places.DepotCount
                    ? Unloaded(ref json, type)
                    : throw json.Error("'capacity' has nothing to limit, since no stop has a 'demand'."),
                "capacity" => type with { Capacity = units.Loads(ref json, double.PositiveInfinity) },
                "fixedCost" => type with { FixedCost = json.Amount() },
                "costPerDistance" => type with { CostPerDistance = json.Amount() },
                "shiftStart" => type with { ShiftStart = units.Time(ref json) },
                "shiftEnd" => type with { ShiftEnd = units.Time(ref json) },
                "maxDuration" => type with { MaxDuration = json.Amount() },
                "maxDistance" => type with { MaxDistance = json.Amount() },
                "start" => type with { Start = Depot(ref json) },
                "end" => type with { End = Depot(ref json) },
                _ => type with { Open = json.Flag() },
            };
        }

        if (depots.Count > 1 && (seen >> Array.IndexOf(JsonVocabulary.VehicleKeys, "start") & 1) == 0)
        {
            throw json.Error($"There are {depots.Count} depots, so each vehicle type needs a 'start'.");
        }

        return type is { Open: true, End: not null }
            ? throw json.Error("A vehicle type has both 'open' and 'end'. An open route ends at its last stop.")
            : type.Name != "" && !names.Add(type.Name)
                ? throw json.Error(
                    $"Two vehicle types are called {InputFile.Quote(type.Name)}. Give each its own name.")
                : type;
    }

    /// <summary>On a day with no stops, a capacity has nothing to limit and is no mistake.</summary>
    private static VehicleType Unloaded(ref JsonCursor json, VehicleType type)
    {
        new JsonUnits().Loads(ref json, 0);
        return type;
    }

    private int Depot(ref JsonCursor json) => depots.TryGetValue(json.Text(), out var depot)
        ? depot
        : throw json.Expected($"the id of a depot, such as {InputFile.Quote(places.Ids[0])},");
}
