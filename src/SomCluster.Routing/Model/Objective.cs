namespace SomCluster.Routing;

/// <summary>What a plan is judged by.</summary>
public enum Objective
{
    /// <summary>The distance, or the fleet's costs where it has any, plus the penalties of stops left out.</summary>
    Distance,

    /// <summary>The number of vehicles, then <see cref="Distance"/>.</summary>
    Vehicles,

    /// <summary>The longest route, then the total distance.</summary>
    Longest,
}
