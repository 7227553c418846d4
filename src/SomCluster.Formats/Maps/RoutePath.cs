namespace SomCluster.Formats.Maps;

/// <summary>The line that a route draws on a map.</summary>
internal static class RoutePath
{
    /// <summary>Its places in order, with the depots at its ends.</summary>
    public static int[] Of(CheckedRoute route) => route.Type.Open
        ? [route.Type.Start, .. route.Route.Stops]
        : [route.Type.Start, .. route.Route.Stops, route.Type.EndPlace];
}
