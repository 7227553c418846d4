namespace SomCluster.Routing.Model;

/// <summary>Every place on a flat map, with Y pointing north. For SOMs, cuts and pictures; never for costs.</summary>
internal sealed record Plane(double[] X, double[] Y)
{
    private static readonly double North = double.DegreesToRadians(Geometry.EarthRadiusKm);

    private double Meridian { get; init; }

    /// <summary>The kilometres in a degree of longitude.</summary>
    private double East { get; init; }

    public static Plane Of(ProblemData data) => data.Metric switch
    {
        Metric.GreatCircle => Project(data.X, data.Y),
        Metric.Geo => Project([.. data.Y.Select(Geometry.GeoDegrees)], [.. data.X.Select(Geometry.GeoDegrees)]),
        _ => new Plane(data.X, data.Y),
    };

    /// <summary>Where any other point lies, for a problem on the Earth.</summary>
    public (double X, double Y) At(GeoPoint point) =>
        (Math.IEEERemainder(point.Longitude - Meridian, 360) * East, point.Latitude * North);

    /// <summary>Kilometres east and north, about the mean meridian so that the date line splits nothing.</summary>
    private static Plane Project(double[] longitudes, double[] latitudes)
    {
        if (longitudes.Length == 0)
        {
            return new Plane([], []);
        }

        var meridian = double.RadiansToDegrees(Math.Atan2(
            longitudes.Sum(longitude => Math.Sin(double.DegreesToRadians(longitude))),
            longitudes.Sum(longitude => Math.Cos(double.DegreesToRadians(longitude)))));
        var east = North * Math.Max(0.01, Math.Cos(double.DegreesToRadians(latitudes.Average())));
        return new Plane(
            [.. longitudes.Select(longitude => Math.IEEERemainder(longitude - meridian, 360) * east)],
            [.. latitudes.Select(latitude => latitude * North)])
        {
            Meridian = meridian,
            East = east,
        };
    }
}
