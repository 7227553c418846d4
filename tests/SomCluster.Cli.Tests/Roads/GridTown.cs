using SomCluster.Routing.Model;

namespace SomCluster.Cli.Tests;

/// <summary>
/// The map of <see cref="FakeRoadServer"/>: streets run north and east everywhere between 45 and 46 N, 7 and 8 E. Every
/// leg goes east or west first, and going west is half as long again. Nothing leads to or from the island.
/// </summary>
internal static class GridTown
{
    public static GeoPoint Island { get; } = new(7.9, 45.9);

    /// <summary>The same places for the same count, and more of them for a greater one.</summary>
    public static GeoPoint[] Places(int count)
    {
        var random = new Random(3);
        double Past(int degrees) => degrees + random.Next(9999) / 1e5;
        return [.. Enumerable.Range(0, count).Select(_ => new GeoPoint(Past(7), Past(45)))];
    }

    public static string Sheet(IEnumerable<GeoPoint> places) => "id,lat,lon\n" + string.Concat(
        places.Select((place, index) => $"{(index == 0 ? "depot" : $"s{index}")},{place.Latitude},{place.Longitude}\n"));

    public static GeoPoint Snap(GeoPoint place) =>
        new(Math.Clamp(place.Longitude, 7, 8), Math.Clamp(place.Latitude, 45, 46));

    public static double? Metres(GeoPoint from, GeoPoint to)
    {
        var (east, north) = (Snap(to).Longitude - Snap(from).Longitude, Snap(to).Latitude - Snap(from).Latitude);
        return (from == Island) != (to == Island)
            ? null
            : Math.Round(1e5 * (Math.Abs(north) + Math.Max(east, -1.5 * east)));
    }

    public static IEnumerable<GeoPoint> Line(GeoPoint[] places) =>
        places.Zip(places.Skip(1)).SelectMany(leg => new[] { leg.First, leg.Second with { Latitude = leg.First.Latitude } })
            .Append(places[^1]);
}
