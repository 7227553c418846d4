namespace SomCluster.Formats.Sheets;

/// <summary>The headings that one kind of sheet understands.</summary>
/// <param name="Suffices">Whether a row with these roles can be the row of headings.</param>
/// <param name="Noise">The senses of words that hardly change a heading, as in "Customer GPS latitude".</param>
/// <param name="Wordings">The ways to say each role, the best first.</param>
internal sealed record Vocabulary(Func<IReadOnlySet<Role>, bool> Suffices, string[] Noise, Wording[] Wordings)
{
    private const int RanksInAWording = 1000;

    /// <summary>A vocabulary of headings that count only as a whole.</summary>
    public Vocabulary(Func<IReadOnlySet<Role>, bool> suffices, params (Role Role, string Keys)[] spellings)
        : this(suffices, [], [.. spellings.Select(each => Wording.Spelled(each.Role, each.Keys))])
    {
    }

    /// <summary>The roles that the user gave.</summary>
    public ColumnChoices Choices { get; init; } = ColumnChoices.None;

    /// <summary>All that a heading may mean, the likeliest first.</summary>
    public List<Meaning> MeaningsOf(Heading heading) => Choices.For(heading) is { } choice
        ? [new Meaning(choice.Role, Content.Any, -1, Doubtful: false, int.MaxValue)]
        : [.. Wordings.Select((wording, at) => wording.Match(heading, Noise, at * RanksInAWording)).OfType<Meaning>()
            .OrderByDescending(meaning => meaning.Weight)];

    /// <summary>What a heading means by its words alone.</summary>
    public Meaning? MeaningOf(Heading heading) => MeaningsOf(heading).FirstOrDefault();

    /// <summary>
    /// The likeliest meaning that the cells bear out. Where they bear out none, a heading that leaves no doubt still
    /// stands, so that its cells are refused and not passed over.
    /// </summary>
    public Meaning? MeaningOf(Heading heading, Content content)
    {
        var meanings = MeaningsOf(heading);
        return meanings.Find(meaning => (meaning.Holds & content) != 0)
            ?? meanings.Find(meaning => !meaning.Doubtful && !content.HasFlag(Content.Dates));
    }

    /// <summary>The number of headings that it knows in the sheet's best row, or 0 when no row will do.</summary>
    public int Fit(Sheet sheet) => BestRow(sheet) is { Suffices: true } best ? best.Known : 0;

    /// <summary>The row that is most like a row of headings.</summary>
    public (int Row, int Known, bool Suffices) BestRow(Sheet sheet)
    {
        (int Row, int Known, bool Suffices) best = default;
        for (var row = 0; row < Math.Min(sheet.RowCount, SheetFile.HeadRows); row++)
        {
            var words = sheet.Filled(row).Where(column => char.IsLetter(sheet[row, column][0])
                || Choices.Names(sheet[row, column])).ToList();
            if (best.Suffices && (words.Count <= best.Known || HoldsNumbers(sheet, row)))
            {
                continue;
            }

            var roles = words.Select(column => MeaningOf(new Heading(column, sheet[row, column].ToString())))
                .OfType<Meaning>().Select(meaning => meaning.Role).ToHashSet();
            if ((Suffices(roles), roles.Count).CompareTo((best.Suffices, best.Known)) > 0)
            {
                best = (row, roles.Count, Suffices(roles));
            }
        }

        return best;
    }

    private static bool HoldsNumbers(Sheet sheet, int row) =>
        sheet.Filled(row).Any(column => NumberText.Of(sheet[row, column]) is not null);
}
