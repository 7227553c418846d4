namespace SomCluster.Routing.Model;

/// <summary>The way that a road server drives through some places in order.</summary>
/// <param name="Points">The whole line.</param>
/// <param name="Legs">One for each place but the first.</param>
internal sealed record RoadPath(GeoPoint[] Points, RoadLeg[] Legs)
{
    /// <summary>The point of the line at which this share of a leg has been driven.</summary>
    public GeoPoint Along(int leg, double share)
    {
        double[] pieces = [.. Points.Zip(Points.Skip(1), (from, to) => from.MetresTo(to))];
        var driven = Legs[..leg].Sum(before => before.Metres) + share * Legs[leg].Metres;
        var left = pieces.Sum() * driven / Math.Max(1, Legs.Sum(each => each.Metres));
        var at = 0;
        for (; at < pieces.Length && left >= pieces[at]; at++)
        {
            left -= pieces[at];
        }

        if (at == pieces.Length)
        {
            return Points[^1];
        }

        var (from, to, part) = (Points[at], Points[at + 1], left / pieces[at]);
        return new GeoPoint(
            from.Longitude + part * Math.IEEERemainder(to.Longitude - from.Longitude, 360),
            double.Lerp(from.Latitude, to.Latitude, part));
    }
}
