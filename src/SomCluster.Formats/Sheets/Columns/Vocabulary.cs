namespace SomCluster.Formats.Sheets;

/// <summary>The headings that one kind of sheet understands.</summary>
internal sealed class Vocabulary
{
    /// <summary>Words that leave a heading's meaning as it is, as in "Customer GPS latitude".</summary>
    private static readonly string[] Padding =
    [
        "delivery", "customer", "client", "stop", "dropoff", "drop", "gps", "geo", "coord", "coordinate", "time",
        "arrival", "requested", "est", "estimated", "in", "at", "anlieferung", "lieferung", "livraison", "entrega",
    ];

    private readonly Dictionary<string, Meaning> meanings = [];
    private readonly Func<IReadOnlySet<Role>, bool> suffices;

    /// <param name="suffices">Whether a row with these roles can be the row of headings.</param>
    /// <param name="synonyms">
    /// For each role its headings as <see cref="Heading.Keys"/> has them, the best first. One that ends in a question
    /// mark can mean other things too, so it counts only where there is no better one and its cells are numbers.
    /// </param>
    public Vocabulary(Func<IReadOnlySet<Role>, bool> suffices, params (Role Role, string Keys)[] synonyms)
    {
        this.suffices = suffices;
        foreach (var (role, keys) in synonyms)
        {
            foreach (var key in keys.Split(' '))
            {
                meanings.Add(key.TrimEnd('?'), new Meaning(role, meanings.Count, key.EndsWith('?')));
            }
        }
    }

    public Meaning? MeaningOf(Heading heading) =>
        heading.Keys.Select(key => meanings.GetValueOrDefault(key)).FirstOrDefault(meaning => meaning is not null)
        ?? (Gist(heading) is { } gist ? gist with { Doubtful = true } : null);

    /// <summary>The number of headings that it knows in the sheet's best row, or 0 when no row will do.</summary>
    public int Fit(Sheet sheet) => BestRow(sheet) is { Suffices: true } best ? best.Known : 0;

    /// <summary>The row that is most like a row of headings.</summary>
    public (int Row, int Known, bool Suffices) BestRow(Sheet sheet)
    {
        (int Row, int Known, bool Suffices) best = default;
        for (var row = 0; row < Math.Min(sheet.RowCount, SheetFile.HeadRows); row++)
        {
            var roles = sheet.Filled(row).Where(column => char.IsLetter(sheet[row, column][0]))
                .Select(column => MeaningOf(new Heading(column, sheet[row, column].ToString())))
                .OfType<Meaning>().Select(meaning => meaning.Role).ToHashSet();
            if ((suffices(roles), roles.Count).CompareTo((best.Suffices, best.Known)) > 0)
            {
                best = (row, roles.Count, suffices(roles));
            }
        }

        return best;
    }

    private Meaning? Gist(Heading heading) =>
        meanings.GetValueOrDefault(string.Concat(heading.Words.Except(Padding))) is
        { Role: not (Role.Id or Role.Name or Role.Depot or Role.Kind) } unpadded
            ? unpadded
            : heading.Words.Select(word => meanings.GetValueOrDefault(word))
                .FirstOrDefault(word => word is { Role: Role.Latitude or Role.Longitude, Doubtful: false });

    /// <summary>What a heading stands for, and its rank among the synonyms.</summary>
    public sealed record Meaning(Role Role, int Rank, bool Doubtful);
}
