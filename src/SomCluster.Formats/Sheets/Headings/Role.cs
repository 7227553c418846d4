namespace SomCluster.Formats.Sheets;

/// <summary>What a column of a sheet can stand for. Users name a role in kebab case: max-stops.</summary>
internal enum Role
{
    Id,
    Name,
    X,
    Y,
    Latitude,
    Longitude,

    /// <summary>Latitude and longitude in one cell.</summary>
    Position,
    Demand,
    Collection,
    Opens,
    Closes,

    /// <summary>Both ends of a window or a shift in one cell.</summary>
    Window,

    /// <summary>A span of time that is cut out of a stop's windows.</summary>
    Closed,
    Date,
    Service,
    Setup,
    Release,
    Penalty,
    Priority,
    Skills,
    Shipment,
    Depot,

    /// <summary>A kind of row, such as a depot or a pickup; in a fleet, a kind of vehicle.</summary>
    Type,
    Count,
    Available,
    Capacity,
    Start,
    StartLatitude,
    StartLongitude,
    End,
    EndLatitude,
    EndLongitude,

    /// <summary>Whether a vehicle comes back.</summary>
    Returns,
    Duration,
    Distance,
    MaxStops,
    MaxDriving,
    FixedCost,
    CostPerDistance,
    CostPerHour,
    CostPerDrivingHour,
    CostPerServiceHour,
    Break,
    BreakWindow,
    BreakOpens,
    BreakCloses,
    BreakLoad,
    Reloads,
    Trips,
    ReloadTime,
    ReloadAt,
    Backhauls,
    Speed,
    SpeedFactor,
    Profile,
    Matrix,
    Vehicle,
    Order,

    /// <summary>Text that goes into the output.</summary>
    Carry,
    Ignore,
}
