using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>The keywords and types of TSPLIB and VRPLIB that are read, and why the others are not.</summary>
internal static class TsplibKeywords
{
    public static readonly string[] TourTypes = ["TSP", "ATSP", "STSP", "TSPTW", "ATSPTW", "MTSP", "PCTSP"];

    public static readonly string[] OpenTypes = ["OVRP", "OVRPTW"];

    /// <summary>Backhauls come last on a route, and never alone.</summary>
    public static readonly string[] BackhaulTypes = ["VRPB", "VRPBTW"];

    /// <summary>Loads go to and from the depot, in any order.</summary>
    public static readonly string[] BothWaysTypes = ["VRPSPD", "VRPSPDTW", "VRPMPD"];

    public static readonly string[] FleetTypes =
    [
        "CVRP", "VRP", "ACVRP", "DCVRP", "DVRP", "ADCVRP", "VRPTW", "CVRPTW", "HFVRP", "HVRP", "HFVRPTW", "MDVRP",
        "MDVRPTW", "PCVRP", "PCVRPTW", "SDVRPTW", "MTVRP", "MTVRPTW", "MTVRPTWR", "PDPTW", .. BackhaulTypes,
        .. BothWaysTypes,
    ];

    /// <summary>The types whose published values do not round a leg to the nearest whole number.</summary>
    public static readonly Dictionary<string, Rounding> Roundings = new()
    {
        ["SDVRPTW"] = Rounding.None,
        ["MTVRPTWR"] = Rounding.Tenths,
        ["PCVRPTW"] = Rounding.Tenths,
    };

    /// <summary>The vehicle keys whose value is any number of nodes.</summary>
    public static readonly string[] NodeListKeys = ["VEHICLES_RELOAD_DEPOT", "VEHICLES_ALLOWED_CLIENTS"];

    /// <summary>Each is a key for all vehicles, or a section with a row for each.</summary>
    public static readonly string[] VehicleKeys =
    [
        "CAPACITY", "VEHICLES_DEPOT", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST", "VEHICLES_MAX_DURATION",
        "VEHICLES_MAX_DISTANCE", .. NodeListKeys, "VEHICLES_MAX_RELOADS",
    ];

    private static readonly string[] Known =
    [
        "NAME", "TYPE", "COMMENT", "DIMENSION", "VEHICLES", "SALESMEN", "DISTANCE", "SERVICE_TIME", "BEST_KNOWN",
        "OPTIMUM", "AUTHOR", "DATE", "SOURCE", "DESCRIPTION", "SCALE", "DEMAND_DIMENSION",
        "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
        "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "EDGE_WEIGHT_SECTION", "DEMAND_SECTION", "DEPOT_SECTION",
        "TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "PRIZE_SECTION", "RELEASE_TIME_SECTION", "LINEHAUL_SECTION",
        "BACKHAUL_SECTION", "PICKUP_AND_DELIVERY_SECTION",
        .. VehicleKeys,
        .. VehicleKeys.Select(key => $"{key}_SECTION"),
    ];

    private static readonly (string Part, string Rule)[] Unsupported =
    [
        ("FIXED_EDGES", "fixed edges"),
        ("EDGE_DATA", "lists of allowed edges"),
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
            _ => Unknown(keyword, Known),
        };
    }

    public static string Unknown(string keyword, string[] known) =>
        $"{InputFile.Quote(keyword)} is not supported, and may change the problem. The nearest known keyword is "
        + $"{Spelling.Nearest(keyword, known)}. Correct the line, or remove it.";
}
