using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>The keywords and types of TSPLIB and VRPLIB that are read, and why the others are not.</summary>
internal static class TsplibKeywords
{
    public static readonly string[] TourTypes = ["TSP", "ATSP", "STSP", "TSPTW", "ATSPTW", "MTSP", "PCTSP"];

    public static readonly string[] OpenTypes = ["OVRP", "OVRPTW"];

    public static readonly string[] FleetTypes =
    [
        "CVRP", "VRP", "ACVRP", "DCVRP", "DVRP", "ADCVRP", "VRPTW", "CVRPTW", "HFVRP", "HVRP", "HFVRPTW", "MDVRP",
        "MDVRPTW", "PCVRP", "PCVRPTW",
    ];

    /// <summary>Each is a key for all vehicles, or a section with a row for each.</summary>
    public static readonly string[] VehicleKeys =
    [
        "CAPACITY", "VEHICLES_DEPOT", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST", "VEHICLES_MAX_DURATION",
        "VEHICLES_MAX_DISTANCE",
    ];

    private static readonly string[] Known =
    [
        "NAME", "TYPE", "COMMENT", "DIMENSION", "VEHICLES", "SALESMEN", "DISTANCE", "SERVICE_TIME", "BEST_KNOWN",
        "OPTIMUM", "AUTHOR", "DATE", "SOURCE", "DESCRIPTION", "SCALE", "DEMAND_DIMENSION",
        "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
        "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "EDGE_WEIGHT_SECTION", "DEMAND_SECTION", "DEPOT_SECTION",
        "TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "PRIZE_SECTION",
        .. VehicleKeys,
        .. VehicleKeys.Select(key => $"{key}_SECTION"),
    ];

    private static readonly (string Part, string Rule)[] Unsupported =
    [
        ("FIXED_EDGES", "fixed edges"),
        ("EDGE_DATA", "lists of allowed edges"),
        ("PICKUP", "pickups"),
        ("BACKHAUL", "backhauls"),
        ("LINEHAUL", "backhauls"),
        ("RELEASE", "release times"),
        ("RELOAD", "reloading during a route"),
        ("ALLOWED_CLIENTS", "stops that only some vehicles may serve"),
        ("GROUP", "groups of stops"),
        ("SET_SECTION", "groups of stops"),
        ("DRAFT_LIMIT", "draft limits"),
        ("STATION", "charging stations"),
    ];

    public static string? Refusal(string keyword)
    {
        if (Known.Contains(keyword))
        {
            return null;
        }

        var quoted = InputFile.Quote(keyword);
        return Array.Find(Unsupported, entry => keyword.Contains(entry.Part, StringComparison.Ordinal)).Rule switch
        {
            { } rule => $"{quoted} is refused, since SomCluster does not support {rule}. "
                + "Remove it to solve the problem without that rule.",
            _ when !char.IsLetter(keyword[0]) =>
                $"Expected a keyword, but found {quoted}. Rows must follow a section's name, such as DEMAND_SECTION.",
            _ => $"{quoted} is not supported, and may change the problem. The nearest known keyword is "
                + $"{Spelling.Nearest(keyword, Known)}. Correct the line, or remove it.",
        };
    }
}
