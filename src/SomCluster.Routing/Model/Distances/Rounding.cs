namespace SomCluster.Routing;

/// <summary>How the length of each leg is rounded.</summary>
public enum Rounding
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>To the nearest whole number, halves upward, as TSPLIB does.</summary>
    Nearest,

    /// <summary>Cut to one decimal.</summary>
    Tenths,
}
