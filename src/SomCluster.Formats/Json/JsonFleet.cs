using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Reads a JSON problem's vehicle types.</summary>
internal sealed class JsonFleet(ProblemData places, JsonUnits units)
{
    private readonly Dictionary<string, int> depots =
        places.Ids.Take(places.DepotCount).Index().ToDictionary(depot => depot.Item, depot => depot.Index);

    private readonly HashSet<string> names = [];

    public ProblemData Read(JsonPart list)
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

        // With no 'profiles', a profile is a name for a road server to know.
        var named = fleet.Select(type => type.Profile).Where(name => name != "").Distinct();
        return places with
        {
            Fleet = [.. fleet],
            Profiles = places.Profiles.Length > 0 ? places.Profiles : [.. named.Select(name => new Profile(name))],
        };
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
                "capacity" => type with { Capacity = LoadLimit(ref json) },
                "fixedCost" => type with { FixedCost = json.Amount() },
                "costPerDistance" => type with { CostPerDistance = json.Amount() },
                "shiftStart" => type with { ShiftStart = units.Time(ref json) },
                "shiftEnd" => type with { ShiftEnd = units.Time(ref json) },
                "maxDuration" => type with { MaxDuration = json.Amount() },
                "maxDistance" => type with { MaxDistance = json.Amount() },
                "start" => type with { Start = Depot(ref json) },
                "end" => type with { End = Depot(ref json) },
                "openStart" => type with { OpenStart = json.Flag() },
                "maxStops" => type with { MaxStops = json.Count(0) },
                "maxDrivingTime" => type with { MaxDrivingTime = json.Amount() },
                "costPerDrivingHour" => type with { CostPerDrivingHour = json.Amount() },
                "costPerServiceHour" => type with { CostPerServiceHour = json.Amount() },
                "costPerHour" => type with { CostPerHour = json.Amount() },
                "skills" => type with { Skills = json.Names() },
                "breaks" => type with { Breaks = ReadBreaks(ref json) },
                "maxReloads" => type with { MaxReloads = json.Count(0) },
                "reloadTime" => type with { ReloadTime = json.Amount() },
                "reloadDepots" => type with { ReloadDepots = Depots(ref json) },
                "profile" => type with { Profile = Profile(ref json) },
                "speedFactor" => type with { SpeedFactor = json.Positive() },
                "category" => type with { Category = json.Text() },
                _ => type with { Open = json.Flag() },
            };
        }

        bool Saw(string key) => JsonCursor.Saw(JsonVocabulary.VehicleKeys, seen, key);
        var fault = type switch
        {
            _ when depots.Count > 1 && !Saw("start") && !(type.OpenStart && (type.Open || Saw("end"))) =>
                $"There are {depots.Count} depots, so each vehicle type needs a 'start'.",
            { Open: true, End: not null } =>
                "A vehicle type has both 'open' and 'end'. An open route ends at its last stop.",
            _ when (Saw("reloadTime") || Saw("reloadDepots")) && !Saw("maxReloads") =>
                "A vehicle type that reloads needs 'maxReloads', to say how often it may.",
            _ when type.Name != "" && !names.Add(type.Name) =>
                $"Two vehicle types are called {InputFile.Quote(type.Name)}. Give each its own name.",
            _ => null,
        };
        return fault is not null ? throw json.Error(fault)
            : Saw("start") ? type
            : type with { Start = type.End ?? 0 };
    }

    private DriverBreak[] ReadBreaks(ref JsonCursor json)
    {
        var breaks = new List<DriverBreak>();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            json.Key = "breaks";
            json.Expect(JsonTokenType.StartObject, "a list of objects");
            breaks.Add(ReadBreak(ref json));
        }

        return [.. breaks];
    }

    private DriverBreak ReadBreak(ref JsonCursor json)
    {
        var always = new TimeWindow(0, double.PositiveInfinity);
        var (rest, seen) = (new DriverBreak(), 0UL);
        while (json.NextKey(JsonVocabulary.BreakKeys, "a break", ref seen))
        {
            var window = rest.Windows.FirstOrDefault(always);
            rest = json.Key switch
            {
                "name" => rest with { Name = json.Text() },
                "duration" => rest with { Duration = json.Amount() },
                "opens" => rest with { Windows = [window with { Opens = units.Time(ref json) }] },
                "closes" => rest with { Windows = [window with { Closes = units.Time(ref json) }] },
                "windows" => rest with { Windows = JsonWindows.Read(ref json, units) },
                _ => rest with { MaxLoad = LoadLimit(ref json) },
            };
        }

        JsonWindows.RefuseBoth(json, JsonVocabulary.BreakKeys, seen);
        return JsonCursor.Saw(JsonVocabulary.BreakKeys, seen, "duration")
            ? rest
            : throw json.Error("A break needs a 'duration'.");
    }

    private double[] LoadLimit(ref JsonCursor json)
    {
        if (places.Demands.Length > 0)
        {
            return units.Loads(ref json, double.PositiveInfinity);
        }

        // On a day with no stops, a capacity has nothing to limit and is no mistake.
        new JsonUnits().Loads(ref json, 0);
        return places.Ids.Length == places.DepotCount ? [] : throw json.Error($"'{json.Key}' has nothing to limit, "
            + "since no stop has a 'demand' or a 'collection', and no shipment an 'amount'.");
    }

    private string Profile(ref JsonCursor json)
    {
        var name = json.Text();
        return name == "" || places.Profiles.Length == 0 || places.Profiles.Any(profile => profile.Name == name)
            ? name
            : throw json.Expected($"one of the 'profiles' ({Listing.Of(places.Profiles.Select(each => each.Name))})");
    }

    private List<int> Depots(ref JsonCursor json)
    {
        var found = new List<int>();
        for (var listed = json.Kind == JsonTokenType.StartArray; listed ? json.NextItem() : found.Count == 0;)
        {
            found.Add(Depot(ref json));
        }

        return found;
    }

    private int Depot(ref JsonCursor json) => depots.TryGetValue(json.Text(), out var depot)
        ? depot
        : throw json.Expected($"the id of a depot, such as {InputFile.Quote(places.Ids[0])},");
}
