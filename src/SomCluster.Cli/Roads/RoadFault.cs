namespace SomCluster.Cli.Roads;

/// <summary>Why a road server gave no usable answer.</summary>
internal enum RoadFault
{
    /// <summary>It is down, slow or overloaded, or does not answer as a road server does.</summary>
    Unavailable,

    /// <summary>It refuses for a reason that is none of those below.</summary>
    Refused,

    /// <summary>The request has too many places.</summary>
    TooBig,

    /// <summary>It does not know the profile.</summary>
    NoProfile,

    /// <summary>A place is off its map, or too far from another.</summary>
    BadPlace,

    /// <summary>Not all of the places are on one network of roads. A place off the map may have this effect too.</summary>
    Disconnected,

    /// <summary>No road joins any of a table's pairs, or one of a route's.</summary>
    NoRoute,
}
