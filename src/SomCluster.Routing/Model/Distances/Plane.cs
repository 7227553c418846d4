namespace SomCluster.Routing.Model;

/// <summary>Every place on a flat map, with Y pointing north. For SOMs, cuts and pictures; never for costs.</summary>
internal sealed record Plane(double[] X, double[] Y)
{
    public static Plane Of(ProblemData data) => data.Metric switch
    {
        Metric.GreatCircle => Project(data.X, data.Y),
        Metric.Geo => Project([.. data.Y.Select(Geometry.GeoDegrees)], [.. data.X.Select(Geometry.GeoDegrees)]),
        _ => new Plane(data.X, data.Y),
    };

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
        var north = double.DegreesToRadians(Geometry.EarthRadiusKm);
        var east = north * Math.Max(0.01, Math.Cos(double.DegreesToRadians(latitudes.Average())));
        return new Plane(
            [.. longitudes.Select(longitude => Math.IEEERemainder(longitude - meridian, 360) * east)],
            [.. latitudes.Select(latitude => latitude * north)]);
    }
}
