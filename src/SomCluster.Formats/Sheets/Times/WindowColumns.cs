namespace SomCluster.Formats.Sheets;

/// <summary>The columns that give one window: its two ends, or both in one cell. Any may be missing.</summary>
internal sealed record WindowColumns(Heading? Opens, Heading? Closes, Heading? Both)
{
    public IEnumerable<Heading> All => new[] { Both, Opens, Closes }.OfType<Heading>();

    /// <summary>The columns of the first window, of the second, and so on.</summary>
    public static SortedDictionary<int, WindowColumns> Find(Table table, Role opens, Role closes, Role both)
    {
        int Ordinal(Heading column) => table.MeaningOf(column)!.Ordinal ?? column.Ordinal;
        Heading? Nth(Role role, int nth) => table.Best(table.Candidates(role).Where(each => Ordinal(each) == nth));
        return new(new[] { opens, closes, both }.SelectMany(table.Candidates).Select(Ordinal).Distinct()
            .ToDictionary(nth => nth, nth => new WindowColumns(Nth(opens, nth), Nth(closes, nth), Nth(both, nth))));
    }
}
