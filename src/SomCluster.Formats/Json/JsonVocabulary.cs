using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>The keys and names of a JSON problem. A test holds them to docs/problem.schema.json.</summary>
internal static class JsonVocabulary
{
    public static readonly string[] ProblemKeys =
    [
        "name", "objective", "metric", "rounding", "speed", "clockTimes", "loads", "depots", "stops", "fleet",
        "maxVehicles", "allowUnserved", "distances", "times", "$schema",
    ];

    public static readonly string[] DepotKeys =
        ["id", "x", "y", "z", "latitude", "longitude", "opens", "closes", "data"];

    public static readonly string[] StopKeys = [.. DepotKeys, "demand", "service", "penalty"];

    public static readonly string[] VehicleKeys =
    [
        "name", "count", "capacity", "fixedCost", "costPerDistance", "shiftStart", "shiftEnd", "maxDuration",
        "maxDistance", "start", "end", "open",
    ];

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
    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["vehicles"] = "fleet",
        ["vehicleTypes"] = "fleet",
        ["capacity"] = "fleet",
        ["customers"] = "stops",
        ["clients"] = "stops",
        ["jobs"] = "stops",
        ["matrix"] = "distances",
        ["durations"] = "times",
        ["name"] = "id",
        ["id"] = "name",
        ["lng"] = "longitude",
        ["load"] = "demand",
        ["weight"] = "demand",
        ["timeWindow"] = "opens",
        ["prize"] = "penalty",
        ["depot"] = "start",
    };

    /// <summary>The known key that an unknown one was most likely meant to be.</summary>
    public static string Nearest(string key, string[] known) =>
        Synonyms.TryGetValue(key, out var meant) && known.Contains(meant) ? meant : Spelling.Nearest(key, known);

    public static string NameOf<T>(this Dictionary<string, T> names, T value)
        where T : struct, Enum => names.First(name => name.Value.Equals(value)).Key;
}
