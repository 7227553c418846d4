namespace SomCluster.Routing;

/// <summary>The ways in which a replan can change a driver's day.</summary>
public enum ChangeKind
{
    /// <summary>It serves a stop that the initial plan did not.</summary>
    Added,

    /// <summary>A stop of its own is no longer in the problem.</summary>
    Cancelled,

    /// <summary>It takes a stop over from another vehicle.</summary>
    Gained,

    /// <summary>It hands a stop over to another vehicle.</summary>
    Lost,

    /// <summary>A stop of its own is now left out.</summary>
    Dropped,

    /// <summary>It serves a stop before one that used to come first.</summary>
    Reordered,

    /// <summary>Its times have moved by five minutes or more, and at this stop the most.</summary>
    Retimed,
}
