namespace SomCluster.Formats.Maps;

/// <summary>A route's colour, which is the same in every picture of a plan.</summary>
internal static class RouteColours
{
    private const double GoldenAngle = 137.508;

    private static readonly string[] First =
    [
        "#2f6fdb", "#e8710a", "#13a073", "#c93a7c", "#8459d8", "#b8930a", "#0fa3bf", "#d9443c", "#6b9a1f", "#96633f",
    ];

    public static string Of(int route)
    {
        if (route < First.Length)
        {
            return First[route];
        }

        // Hues a golden angle apart, in three shades, keep routes with near numbers distinct.
        var hue = route * GoldenAngle % 360;
        var lightness = 0.40 + 0.07 * (route % 3);
        int Channel(int offset)
        {
            var sector = (offset + hue / 30) % 12;
            var swing = Math.Clamp(Math.Min(sector - 3, 9 - sector), -1, 1);
            return (int)(255 * (lightness - 0.62 * Math.Min(lightness, 1 - lightness) * swing));
        }

        return $"#{Channel(0):x2}{Channel(8):x2}{Channel(4):x2}";
    }
}
