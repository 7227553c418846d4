using Serilog;
using SomCluster.Formats.Maps;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Client.Documents;

/// <summary>The roads of one route of a plan.</summary>
/// <param name="Vehicle">The route's vehicle.</param>
/// <param name="Line">An encoded polyline, or nothing if the road server did not give it.</param>
/// <param name="Legs">The drives from each place to the next.</param>
internal sealed record RoadDocument(string Vehicle, string Line, RoadLeg[] Legs)
{
    public static RoadDocument Of(CheckedRoute route) =>
        new(route.Vehicle, Polyline.Encode(route.Road?.Points ?? []), route.Road?.Legs ?? []);

    /// <summary>Gives each route of a plan the roads that the node found for it.</summary>
    public static void Apply(RoadDocument[] documents, CheckedPlan plan, ILogger log)
    {
        foreach (var (route, document) in plan.Routes.Zip(documents))
        {
            if (document.Line.Length > 0 && document.Legs.Length == RoutePath.Of(route).Length - 1)
            {
                route.Road = new RoadPath(Polyline.Decode(document.Line), document.Legs);
            }
            else
            {
                log.Warning("Straight lines stand in for the roads of {Vehicle:l}. The node's log says why", route.Vehicle);
            }
        }
    }
}
