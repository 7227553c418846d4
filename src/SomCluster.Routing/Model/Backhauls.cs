namespace SomCluster.Routing;

/// <summary>Where on a trip the stops that hand over load may stand.</summary>
public enum Backhauls
{
    /// <summary>Anywhere, as long as the load fits on every leg.</summary>
    Anywhere,

    /// <summary>After all of the trip's deliveries.</summary>
    Last,

    /// <summary>After all of the trip's deliveries, of which there must be one.</summary>
    LastAndNeverAlone,
}
