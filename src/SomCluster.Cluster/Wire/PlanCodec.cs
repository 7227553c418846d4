namespace SomCluster.Cluster.Wire;

/// <summary>A plan to and from Protobuf.</summary>
internal static class PlanCodec
{
    public static PlanMessage ToMessage(Plan plan) => new()
    {
        Routes = { plan.Routes.Select(route => new RouteMessage { Type = route.Type, Stops = { route.Stops } }) },
    };

    public static Plan FromMessage(PlanMessage message) =>
        new([.. message.Routes.Select(route => new Route(route.Type, [.. route.Stops]))]);
}
