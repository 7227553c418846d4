using System.Runtime.CompilerServices;

namespace SomCluster.Routing.Model;

/// <summary>The distance formulas behind each <see cref="Metric"/>.</summary>
internal static class Geometry
{
    public const double EarthRadiusKm = 6371.0088;

    public static double Distance(ProblemData data, int from, int to)
    {
        var dx = data.X[from] - data.X[to];
        var dy = data.Y[from] - data.Y[to];
        var dz = data.Z.Length == 0 ? 0 : data.Z[from] - data.Z[to];
        return data.Metric switch
        {
            Metric.Euclidean => Round(Math.Sqrt(dx * dx + dy * dy + dz * dz), data.Rounding),
            Metric.Manhattan => Round(Math.Abs(dx) + Math.Abs(dy) + Math.Abs(dz), data.Rounding),
            Metric.Maximum => Round(Math.Max(Math.Max(Math.Abs(dx), Math.Abs(dy)), Math.Abs(dz)), data.Rounding),
            Metric.GreatCircle => Round(GreatCircle(data.Y[from], data.Y[to], dx), data.Rounding),
            Metric.Ceiling => Math.Ceiling(Math.Sqrt(dx * dx + dy * dy)),
            Metric.Att => Math.Ceiling(Math.Sqrt((dx * dx + dy * dy) / 10)),
            _ => Geo(data.X[from], data.Y[from], data.X[to], data.Y[to]),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Round(double distance, Rounding rounding) => rounding switch
    {
        Rounding.Nearest => Math.Floor(distance + 0.5),
        Rounding.Tenths => Math.Floor(distance * 10 + 1e-9) / 10,
        _ => distance,
    };

    /// <summary>Decimal degrees from TSPLIB's degrees.minutes, whose degrees are cut and not rounded.</summary>
    public static double GeoDegrees(double value) => Math.Truncate(value) + 5 * (value - Math.Truncate(value)) / 3;

    public static double GreatCircle(double fromLatitude, double toLatitude, double longitudeGap)
    {
        var north = Math.Sin(double.DegreesToRadians(toLatitude - fromLatitude) / 2);
        var east = Math.Sin(double.DegreesToRadians(longitudeGap) / 2);
        var narrowing = Math.Cos(double.DegreesToRadians(fromLatitude)) * Math.Cos(double.DegreesToRadians(toLatitude));
        return 2 * EarthRadiusKm * Math.Asin(Math.Min(1, Math.Sqrt(north * north + narrowing * east * east)));
    }

    private static double Geo(double fromLatitude, double fromLongitude, double toLatitude, double toLongitude)
    {
        // The published optima depend on TSPLIB's short pi and its radius.
        static double Radians(double value) => 3.141592 * GeoDegrees(value) / 180;
        var q1 = Math.Cos(Radians(fromLongitude) - Radians(toLongitude));
        var q2 = Math.Cos(Radians(fromLatitude) - Radians(toLatitude));
        var q3 = Math.Cos(Radians(fromLatitude) + Radians(toLatitude));
        return Math.Floor(6378.388 * Math.Acos(Math.Clamp(0.5 * ((1 + q1) * q2 - (1 - q1) * q3), -1, 1)) + 1);
    }
}
