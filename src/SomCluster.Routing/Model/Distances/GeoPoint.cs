namespace SomCluster.Routing.Model;

/// <summary>A point on the Earth, in degrees.</summary>
internal readonly record struct GeoPoint(double Longitude, double Latitude)
{
    /// <summary>The point that one gets by taking each number for the other.</summary>
    public GeoPoint Swapped() => new(Latitude, Longitude);

    /// <summary>A place of a problem whose metric is <see cref="Metric.GreatCircle"/>.</summary>
    public static GeoPoint Of(ProblemData data, int place) =>
        new(Math.IEEERemainder(data.X[place], 360), data.Y[place]);

    public static GeoPoint[] AllOf(ProblemData data) => [.. data.Ids.Select((_, place) => Of(data, place))];

    public double MetresTo(GeoPoint other) =>
        1000 * Geometry.GreatCircle(Latitude, other.Latitude, Longitude - other.Longitude);
}
