using System.Text;

namespace SomCluster.Formats.RoadServers;

/// <summary>Google's encoded polyline: each point as its step from the last, latitude first, five bits a letter.</summary>
internal static class Polyline
{
    private const int Offset = 63;
    private const int More = 32;

    public static string Encode(IEnumerable<GeoPoint> points)
    {
        var text = new StringBuilder();
        var (north, east) = (0L, 0L);
        foreach (var point in points)
        {
            Append(text, point.Latitude, ref north);
            Append(text, point.Longitude, ref east);
        }

        return text.ToString();
    }

    /// <exception cref="FormatException">The text is no polyline.</exception>
    public static GeoPoint[] Decode(string text, int decimals = 5)
    {
        var points = new List<GeoPoint>();
        var (scale, north, east) = (Math.Pow(10, decimals), 0L, 0L);
        for (var at = 0; at < text.Length;)
        {
            north += Step(text, ref at);
            east += Step(text, ref at);
            points.Add(new GeoPoint(east / scale, north / scale));
        }

        return [.. points];
    }

    private static void Append(StringBuilder text, double degrees, ref long last)
    {
        var step = (long)Math.Round(degrees * 1e5, MidpointRounding.AwayFromZero) - last;
        last += step;
        var bits = step < 0 ? ~(step << 1) : step << 1;
        for (; bits >= More; bits >>= 5)
        {
            text.Append((char)(Offset + More + bits % More));
        }

        text.Append((char)(Offset + bits));
    }

    private static long Step(string text, ref int at)
    {
        var bits = 0L;
        for (var shift = 0; at < text.Length && text[at] - Offset is >= 0 and < 2 * More and var letter; shift += 5)
        {
            at++;
            bits |= (long)(letter % More) << shift;
            if (letter < More)
            {
                return (bits & 1) == 0 ? bits >> 1 : ~(bits >> 1);
            }
        }

        throw new FormatException("The polyline is damaged or cut short.");
    }
}
