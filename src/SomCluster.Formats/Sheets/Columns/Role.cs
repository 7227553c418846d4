namespace SomCluster.Formats.Sheets;

/// <summary>What a column of a sheet can stand for.</summary>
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
    Opens,
    Closes,

    /// <summary>Both ends of a window or a shift in one cell.</summary>
    Window,
    Service,
    Penalty,
    Depot,

    /// <summary>A kind of row, of which "depot" may be one.</summary>
    Kind,
    Count,
    Capacity,
    Start,
    End,
    Duration,
    Distance,
    FixedCost,
    CostPerDistance,
    Vehicle,
    Order,
}
