using SomCluster.Formats.Files;

namespace SomCluster.Formats.RoadServers;

/// <summary>Names the places for which a road server's table is not what it seems.</summary>
/// <param name="names">The places' ids.</param>
/// <param name="moved">How many metres the server moved each to put it on a road; infinity if it found none.</param>
internal sealed class RoadDoubts(string[] names, double[] moved)
{
    /// <summary>A place that moves further than this is likely to be off the map.</summary>
    public const double FarMetres = 5_000;

    private const double NoticeableMetres = 250;

    /// <summary>Valhalla looks no further for a road. OSRM takes the nearest, however far away.</summary>
    private const double OffMapMetres = 35_000;

    private const int MostNamed = 10;

    /// <summary>The places whose legs mean nothing. One hut may be far from a road, but not most stops.</summary>
    public int[] OffMap =>
        Beyond(FarMetres) is var far && 2 * far.Length > names.Length ? far : Beyond(OffMapMetres);

    /// <summary>Such as "'A' (22.7 km from the nearest road), 'B' (no road near it)".</summary>
    public string Describe(IEnumerable<int> places) => Listing.Of(
        places.Select(place => $"{InputFile.Quote(names[place])} " + moved[place] switch
        {
            double.PositiveInfinity => "(no road near it)",
            < 1000 and var metres => $"({metres:0} m from the nearest road)",
            var metres => $"({metres / 1000:#,0.#} km from the nearest road)",
        }),
        MostNamed);

    /// <param name="guessed">The legs that the server estimated, as pairs of places.</param>
    public IEnumerable<string> Warnings(IReadOnlyCollection<(int From, int To)> guessed)
    {
        if (Beyond(NoticeableMetres) is { Length: > 0 } far)
        {
            yield return $"The road server snapped {Listing.Count(far.Length, "place")} to a road far away, and the "
                + $"rest of the way is in no distance or time: {Describe(far)}.";
        }

        if (guessed.Count > 0)
        {
            yield return $"The road server found no road for {Listing.Count(guessed.Count, "leg")}, and guessed from "
                + $"the straight line (its fallback speed). They lead to or from {Names(Culprits(guessed))}.";
        }
    }

    /// <summary>A few places that between them are an end of every leg, those of the most legs first.</summary>
    private static IEnumerable<int> Culprits(IReadOnlyCollection<(int From, int To)> legs)
    {
        var counts = legs.SelectMany(leg => new[] { leg.From, leg.To }).CountBy(place => place).ToDictionary();
        return legs.Select(leg => (counts[leg.From], leg.From).CompareTo((counts[leg.To], leg.To)) > 0 ? leg.From : leg.To)
            .Distinct().OrderByDescending(place => counts[place]).ThenBy(place => place);
    }

    private string Names(IEnumerable<int> places) =>
        Listing.Of(places.Select(place => InputFile.Quote(names[place])), MostNamed);

    private int[] Beyond(double metres) =>
        [.. moved.Index().Where(move => move.Item > metres).OrderBy(move => -move.Item).Select(move => move.Index)];
}
