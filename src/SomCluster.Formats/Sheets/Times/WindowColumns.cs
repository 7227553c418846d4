namespace SomCluster.Formats.Sheets;

/// <summary>The columns that give one window: its two ends, or both in one cell. Any may be missing.</summary>
internal sealed record WindowColumns(Heading? Opens, Heading? Closes, Heading? Both)
{
    public IEnumerable<Heading> All => new[] { Both, Opens, Closes }.OfType<Heading>();

    /// <summary>The columns of the first window, of the second, and so on.</summary>
    public static SortedDictionary<int, WindowColumns> Find(Table table, Role opens, Role closes, Role both)
    {
        Heading? Nth(Role role, int ordinal) => table.Best(table.Candidates(role).Where(each => each.Ordinal == ordinal));
        var ordinals = new[] { opens, closes, both }.SelectMany(table.Candidates).Select(each => each.Ordinal).Distinct();
        return new(ordinals.ToDictionary(
            ordinal => ordinal, ordinal => new WindowColumns(Nth(opens, ordinal), Nth(closes, ordinal), Nth(both, ordinal))));
    }
}
