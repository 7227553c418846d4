namespace SomCluster.Routing.Model;

/// <summary>The way that a road server drives through some places in order.</summary>
/// <param name="Points">The whole line.</param>
/// <param name="Legs">One for each place but the first.</param>
internal sealed record RoadPath(GeoPoint[] Points, RoadLeg[] Legs);
