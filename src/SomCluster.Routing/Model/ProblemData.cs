namespace SomCluster.Routing.Model;

/// <summary>
/// A problem as flat columns, not yet validated. A place is a depot or a stop; the depots come first, and each column
/// has one entry a place. An empty column means that the problem does not have that feature.
/// </summary>
internal sealed record ProblemData
{
    public string Name { get; init; } = "";

    /// <summary>The file's own ids.</summary>
    public required string[] Ids { get; init; }

    public int DepotCount { get; init; } = 1;

    public double[] X { get; init; } = [];

    public double[] Y { get; init; } = [];

    public double[] Z { get; init; } = [];

    public Metric Metric { get; init; }

    public Rounding Rounding { get; init; }

    /// <summary>Distances row by row (from, then to), which override the coordinates. Infinity means no road.</summary>
    public double[] DistanceMatrix { get; init; } = [];

    /// <summary>Travel times laid out likewise, which override <see cref="TimePerDistance"/>.</summary>
    public double[] TimeMatrix { get; init; } = [];

    /// <summary>The time that one unit of distance takes: 60 / speed for kilometres and minutes.</summary>
    public double TimePerDistance { get; init; } = 1;

    /// <summary>The roads of the vehicle types that name a profile.</summary>
    public Profile[] Profiles { get; init; } = [];

    /// <summary>The units of time in an hour, for the costs that are by the hour.</summary>
    public double Hour { get; init; } = 60;

    /// <summary>Whether times are minutes after midnight, to be shown as on a clock.</summary>
    public bool ClockTimes { get; init; }

    /// <summary>The name of each kind of load.</summary>
    public string[] LoadNames { get; init; } = [];

    /// <summary>One column for each of <see cref="LoadNames"/>.</summary>
    public double[][] Demands { get; init; } = [];

    /// <summary>What each stop hands over for the depot: one column for each kind of load, or none at all.</summary>
    public double[][] Collections { get; init; } = [];

    public Backhauls Backhauls { get; init; }

    /// <summary>No stop belongs to two of them, or has a demand or a collection beside one.</summary>
    public Shipment[] Shipments { get; init; } = [];

    /// <summary>The earliest start of service, or the opening of a depot.</summary>
    public double[] Opens { get; init; } = [];

    /// <summary>The latest start of service, or the latest return to a depot. Infinity means no end.</summary>
    public double[] Closes { get; init; } = [];

    /// <summary>How long before a stop's window closes its service is to start.</summary>
    public double Margin { get; init; }

    /// <summary>The time spent at a stop. A depot's entry is not used.</summary>
    public double[] Service { get; init; } = [];

    /// <summary>
    /// For a stop with several windows, all of them, rising and with no overlap; for any other place, none.
    /// <see cref="Opens"/> and <see cref="Closes"/> then hold the first opening and the last closing.
    /// </summary>
    public TimeWindow[][] Windows { get; init; } = [];

    /// <summary>The time spent before the service, on coming from another site. Windows apply to its start.</summary>
    public double[] Setup { get; init; } = [];

    /// <summary>Equal numbers for the places at one address. When empty, <see cref="SiteFinder"/> tells.</summary>
    public int[] Sites { get; init; } = [];

    /// <summary>The vehicles whose service or setup times are not the usual ones.</summary>
    public CategoryTimes[] CategoryTimes { get; init; } = [];

    /// <summary>The earliest time at which the trip that serves a stop may leave its depot.</summary>
    public double[] Release { get; init; } = [];

    /// <summary>What a vehicle must have to serve each stop.</summary>
    public string[][] Skills { get; init; } = [];

    /// <summary>The only vehicle types that may serve each stop, as indexes into the fleet; none means any.</summary>
    public int[][] Pins { get; init; } = [];

    /// <summary>Where stops are left out, the greatest sum of these is served first.</summary>
    public int[] Priorities { get; init; } = [];

    /// <summary>The cost of leaving a stop out. Infinity means that it must be served.</summary>
    public double[] Penalties { get; init; } = [];

    /// <summary>The names of the user's other columns, which are carried into the output.</summary>
    public string[] CarriedNames { get; init; } = [];

    /// <summary>One column for each of <see cref="CarriedNames"/>.</summary>
    public string[][] Carried { get; init; } = [];

    public VehicleType[] Fleet { get; init; } = [new VehicleType()];

    /// <summary>A limit on the vehicles of all types together.</summary>
    public int VehicleLimit { get; init; } = VehicleType.Unlimited;

    public Objective Objective { get; init; }

    /// <summary>Whether a plan may leave out required stops, as few as it can.</summary>
    public bool AllowUnserved { get; init; }

    /// <summary>What a planner must know before trusting a plan, such as a speed that was assumed.</summary>
    public string[] Warnings { get; init; } = [];
}
