namespace SomCluster.Solvers.Som;

/// <summary>What the SOM makes of a problem's rules. It sees a map, capacities and the cost of distance.</summary>
internal static class SomRules
{
    /// <summary>Each ring has its own vehicle's capacities and depots, and plans are judged by the true costs.</summary>
    public const Features Heeded = Features.Capacity | Features.SeveralLoads | Features.MixedFleet
        | Features.VehicleCosts | Features.SeveralDepots | Features.OpenRoutes | Features.OneWayDistances;

    /// <summary>These say which stops go together and on which vehicle, so rings drawn by nearness seldom fit.</summary>
    private const Features Defeating = Features.Shipments | Features.Backhauls | Features.Skills | Features.Pins
        | Features.Reloads | Features.OpenStarts | Features.NoCoordinates;

    /// <summary>Whether its routes are worth training, for a caller that mends or checks them.</summary>
    public static bool CanHelp(Problem problem) => !problem.Has(Defeating) && problem.Upset is null;
}
