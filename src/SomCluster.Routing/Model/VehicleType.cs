namespace SomCluster.Routing;

/// <summary>A kind of vehicle, and how many of it there are.</summary>
public sealed record VehicleType
{
    /// <summary>The value of <see cref="Count"/> when there are as many vehicles as a plan needs.</summary>
    public const int Unlimited = int.MaxValue;

    /// <summary>What the vehicles are called in results. Without a name they are numbered.</summary>
    public string Name { get; init; } = "";

    /// <summary>How many a plan may use.</summary>
    public int Count { get; init; } = Unlimited;

    /// <summary>The capacity for each kind of load. Empty when there is no limit.</summary>
    public IReadOnlyList<double> Capacity { get; init; } = [];

    /// <summary>The cost of using one at all.</summary>
    public double FixedCost { get; init; }

    /// <summary>The cost of each unit of distance.</summary>
    public double CostPerDistance { get; init; } = 1;

    /// <summary>The earliest departure.</summary>
    public double ShiftStart { get; init; }

    /// <summary>The latest end of a route.</summary>
    public double ShiftEnd { get; init; } = double.PositiveInfinity;

    /// <summary>The longest time from departure to the end: travel, waiting and service.</summary>
    public double MaxDuration { get; init; } = double.PositiveInfinity;

    /// <summary>The longest distance of a route.</summary>
    public double MaxDistance { get; init; } = double.PositiveInfinity;

    /// <summary>The depot where its routes start, counted from 0 among the depots.</summary>
    public int Start { get; init; }

    /// <summary>The depot where its routes end, if that is not <see cref="Start"/>.</summary>
    public int? End { get; init; }

    /// <summary>Whether its routes end at their last stop.</summary>
    public bool Open { get; init; }

    /// <summary>Whether its routes begin at their first stop.</summary>
    public bool OpenStart { get; init; }

    /// <summary>The most stops on a route. Both ends of a shipment count.</summary>
    public int MaxStops { get; init; } = Unlimited;

    /// <summary>The longest time at the wheel on a route.</summary>
    public double MaxDrivingTime { get; init; } = double.PositiveInfinity;

    /// <summary>The cost of each hour of driving.</summary>
    public double CostPerDrivingHour { get; init; }

    /// <summary>The cost of each hour of setup and service at stops.</summary>
    public double CostPerServiceHour { get; init; }

    /// <summary>The cost of each hour from departure to the end, waiting and breaks included.</summary>
    public double CostPerHour { get; init; }

    /// <summary>What it has that a stop may need.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>The rests that each of its routes takes, in this order.</summary>
    public IReadOnlyList<DriverBreak> Breaks { get; init; } = [];

    /// <summary>How often a route may return to a depot and go out again.</summary>
    public int MaxReloads { get; init; }

    /// <summary>The time that each reload takes.</summary>
    public double ReloadTime { get; init; }

    /// <summary>The depots where it may reload, counted as <see cref="Start"/> is. Empty means that one.</summary>
    public IReadOnlyList<int> ReloadDepots { get; init; } = [];

    /// <summary>The name of its own distances and times. Empty means those of the problem.</summary>
    public string Profile { get; init; } = "";

    /// <summary>How many times as fast as the travel times say it drives.</summary>
    public double SpeedFactor { get; init; } = 1;

    /// <summary>The name under which stops give it its own times. Empty means <see cref="Name"/>.</summary>
    public string Category { get; init; } = "";

    internal string CategoryOrName => Category.Length > 0 ? Category : Name;

    /// <summary>The place where its routes start, or -1 when they begin at their first stop.</summary>
    internal int StartPlace => OpenStart ? -1 : Start;

    /// <summary>The depots where it may reload; none when it may not.</summary>
    internal IReadOnlyList<int> ReloadPlaces => MaxReloads == 0 ? [] : ReloadDepots.Count > 0 ? ReloadDepots : [Start];

    /// <summary>The place where its routes end, or -1 when they are open.</summary>
    internal int EndPlace => Open ? -1 : End ?? Start;

    internal double CapacityFor(int kind) => Capacity.Count == 0 ? double.PositiveInfinity : Capacity[kind];
}
