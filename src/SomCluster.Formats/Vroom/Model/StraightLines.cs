using SomCluster.Formats.Options;

namespace SomCluster.Formats.Vroom;

/// <summary>Great circles at a steady speed, for coordinates with no routing server.</summary>
internal static class StraightLines
{
    public const double SecondsPerKm = 3600 / ProblemBuilder.RoadSpeed;

    public static string Warning { get; } = ProblemWarnings.AssumedSpeed("A routing server or 'matrices'");

    public static VroomMatrices Between(GeoPoint[] points)
    {
        var data = new ProblemData
        {
            Ids = [],
            Metric = Metric.GreatCircle,
            X = Array.ConvertAll(points, point => point.Longitude),
            Y = Array.ConvertAll(points, point => point.Latitude),
        };
        var size = points.Length;
        var (seconds, metres) = (new uint[size * size], new uint[size * size]);
        for (var cell = 0; cell < seconds.Length; cell++)
        {
            var km = Geometry.Distance(data, cell / size, cell % size);
            (seconds[cell], metres[cell]) = ((uint)Math.Round(km * SecondsPerKm), (uint)Math.Round(km * 1000));
        }

        return new VroomMatrices(new VroomMatrix(size, seconds), new VroomMatrix(size, metres), null);
    }
}
