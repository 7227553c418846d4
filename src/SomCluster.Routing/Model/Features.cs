namespace SomCluster.Routing.Model;

/// <summary>What a problem has beyond stops on a plane and identical vehicles at one depot.</summary>
[Flags]
internal enum Features
{
    None = 0,
    Capacity = 1 << 0,
    SeveralLoads = 1 << 1,

    /// <summary>Windows at stops, depots or breaks, a release time, or a shift that ends.</summary>
    TimeWindows = 1 << 2,
    DurationLimit = 1 << 3,
    DistanceLimit = 1 << 4,
    MixedFleet = 1 << 5,
    VehicleCosts = 1 << 6,
    SeveralDepots = 1 << 7,

    /// <summary>Routes that do not return, or end at another depot.</summary>
    OpenRoutes = 1 << 8,

    /// <summary>Stops with a penalty, or leave to drop required ones.</summary>
    OptionalStops = 1 << 9,
    OneWayDistances = 1 << 10,
    MissingRoads = 1 << 11,
    NoCoordinates = 1 << 12,
    Collections = 1 << 13,
    Backhauls = 1 << 14,
    Shipments = 1 << 15,
    SeveralWindows = 1 << 16,
    Setups = 1 << 17,
    CategoryTimes = 1 << 18,
    ReleaseTimes = 1 << 19,
    Skills = 1 << 20,
    Pins = 1 << 21,
    Breaks = 1 << 22,
    Reloads = 1 << 23,
    StopLimit = 1 << 24,
    DrivingLimit = 1 << 25,
    TimeCosts = 1 << 26,
    Profiles = 1 << 27,
    OpenStarts = 1 << 28,
    Priorities = 1 << 29,
}
