namespace SomCluster.Routing.Model;

/// <summary>How a distance follows from coordinates. Only the first four obey <see cref="Rounding"/>.</summary>
internal enum Metric
{
    Euclidean,
    Manhattan,
    Maximum,

    /// <summary>Kilometres on the Earth. X is the longitude and Y the latitude, in degrees.</summary>
    GreatCircle,

    /// <summary>TSPLIB's CEIL_2D.</summary>
    Ceiling,

    /// <summary>TSPLIB's pseudo-Euclidean ATT.</summary>
    Att,

    /// <summary>TSPLIB's GEO. X is the latitude and Y the longitude, as degrees.minutes.</summary>
    Geo,
}
