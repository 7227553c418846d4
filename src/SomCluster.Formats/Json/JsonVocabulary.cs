using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>The keys and names of a JSON problem. A test holds them to docs/problem.schema.json.</summary>
internal static class JsonVocabulary
{
    public static readonly string[] ProblemKeys =
    [
        "name", "objective", "metric", "rounding", "speed", "clockTimes", "loads", "depots", "stops", "fleet",
        "maxVehicles", "allowUnserved", "distances", "times", "shipments", "backhauls", "profiles", "hour", "warnings",
        "margin", "$schema",
    ];

    public static readonly string[] DepotKeys =
        ["id", "x", "y", "z", "latitude", "longitude", "opens", "closes", "data", "site"];

    public static readonly string[] StopKeys =
    [
        .. DepotKeys, "demand", "service", "penalty", "collection", "windows", "setup", "serviceByType", "setupByType",
        "release", "skills", "vehicles", "priority",
    ];

    public static readonly string[] ShipmentKeys =
        ["id", "pickup", "delivery", "amount", "skills", "vehicles", "priority", "penalty"];

    public static readonly string[] VehicleKeys =
    [
        "name", "count", "capacity", "fixedCost", "costPerDistance", "shiftStart", "shiftEnd", "maxDuration",
        "maxDistance", "start", "end", "open", "openStart", "maxStops", "maxDrivingTime", "costPerDrivingHour",
        "costPerServiceHour", "costPerHour", "skills", "breaks", "maxReloads", "reloadTime", "reloadDepots", "profile",
        "speedFactor", "category",
    ];

    public static readonly string[] BreakKeys = ["name", "duration", "opens", "closes", "windows", "maxLoad"];

    public static readonly string[] WindowKeys = ["opens", "closes"];

    public static readonly string[] ProfileKeys = ["distances", "times", "costs"];

    public static readonly Dictionary<string, Backhauls> BackhaulRules = new()
    {
        ["anywhere"] = Backhauls.Anywhere,
        ["last"] = Backhauls.Last,
        ["last-never-alone"] = Backhauls.LastAndNeverAlone,
    };

    public static readonly Dictionary<string, Objective> Objectives = new()
    {
        ["distance"] = Objective.Distance,
        ["vehicles"] = Objective.Vehicles,
        ["longest"] = Objective.Longest,
    };

    public static readonly Dictionary<string, Rounding> Roundings = new()
    {
        ["none"] = Rounding.None,
        ["nearest"] = Rounding.Nearest,
        ["tenths"] = Rounding.Tenths,
    };

    /// <summary>The rules for x and y. Latitude and longitude always give great circles.</summary>
    public static readonly Dictionary<string, Metric> Metrics = new()
    {
        ["euclidean"] = Metric.Euclidean,
        ["manhattan"] = Metric.Manhattan,
        ["maximum"] = Metric.Maximum,
        ["ceil_2d"] = Metric.Ceiling,
        ["att"] = Metric.Att,
        ["geo"] = Metric.Geo,
    };

    /// <summary>What other tools call our keys, where spelling alone would point to the wrong one.</summary>
    private static readonly (string Meant, string Others)[] Synonyms =
    [
        ("fleet", "vehicles vehicleTypes capacity"),
        ("stops", "customers clients jobs"),
        ("distances", "matrix"),
        ("times", "durations"),
        ("id", "name"),
        ("name", "id"),
        ("longitude", "lng"),
        ("demand", "load weight delivery amount"),
        ("amount", "load weight demand size quantity"),
        ("collection", "pickup backhaul"),
        ("pickup", "from"),
        ("delivery", "to dropoff"),
        ("service", "serviceTime duration"),
        ("duration", "service length"),
        ("opens", "timeWindow start earliest"),
        ("closes", "end latest"),
        ("penalty", "prize"),
        ("vehicles", "pin pins"),
        ("start", "depot"),
        ("open", "openEnd"),
        ("maxReloads", "reloads maxTrips trips"),
        ("maxStops", "maxTasks"),
        ("maxDrivingTime", "maxTravelTime"),
        ("category", "type"),
    ];

    /// <summary>The known key that an unknown one was most likely meant to be.</summary>
    public static string Nearest(string key, string[] known) => Synonyms
        .Where(each => each.Others.Split(' ').Contains(key, StringComparer.OrdinalIgnoreCase))
        .Select(each => each.Meant).FirstOrDefault(known.Contains) ?? Spelling.Nearest(key, known);

    public static string NameOf<T>(this Dictionary<string, T> names, T value)
        where T : struct, Enum => names.First(name => name.Value.Equals(value)).Key;
}
