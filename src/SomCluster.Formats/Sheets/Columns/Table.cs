using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>A sheet's headings and the rows of data below them. It keeps a log of how each column is read.</summary>
internal sealed class Table
{
    private readonly List<string> notices;
    private readonly List<string> remarks = [];
    private readonly Dictionary<Heading, string> uses = [];
    private readonly Dictionary<Heading, Content> contents = [];
    private readonly Dictionary<Heading, Meaning?> meanings = [];

    /// <summary>The headings as the sheet has them, whatever <see cref="Unfold"/> makes of them.</summary>
    private readonly Heading[] written;

    /// <summary>The sheet's row for each of the table's, or its complement where the pickup's columns count.</summary>
    private int[] rows;

    public Table(Sheet sheet, Vocabulary vocabulary, List<string> notices)
    {
        (Sheet, Vocabulary, this.notices) = (sheet, vocabulary, notices);
        var layout = new TableLayout(sheet, vocabulary.BestRow(sheet).Row);
        (rows, HeadingRow) = (layout.Rows, layout.HeadingRow);
        Choices.CheckAgainst(sheet, HeadingRow, layout.Headings.Select(heading => heading.Text));
        Headings = written = [.. layout.Headings.Select(Choices.Reword)];
        layout.Remarks.ForEach(Notice);
        foreach (var ignored in Headings.Where(heading => Choices.For(heading)?.Role == Role.Ignore))
        {
            Use(ignored, "nothing");
        }
    }

    public Sheet Sheet { get; }

    public Vocabulary Vocabulary { get; }

    public ColumnChoices Choices => Vocabulary.Choices;

    public int HeadingRow { get; }

    public Heading[] Headings { get; private set; }

    /// <summary>What a planner must know before trusting a plan.</summary>
    public List<string> Warnings { get; } = [];

    public int Count => rows.Length;

    public IEnumerable<int> Rows => Enumerable.Range(0, Count);

    /// <summary>The columns that nothing has read.</summary>
    public IEnumerable<Heading> Unused => Headings.Where(heading => !uses.ContainsKey(heading));

    public ReadOnlySpan<char> this[int row, Heading column] =>
        ColumnAt(row, column) is >= 0 and var at ? Sheet[SheetRow(row), at] : [];

    public bool IsTyped(int row, Heading column) =>
        ColumnAt(row, column) is >= 0 and var at && Sheet.IsTyped(SheetRow(row), at);

    /// <summary>Whether a cell says that it has no value, or there is no such column.</summary>
    public bool IsBlank(int row, Heading? column) => column is null || Numbers.IsBlank(this[row, column]);

    /// <summary>A cell's text, which is empty where it is blank.</summary>
    public string Text(int row, Heading? column) => IsBlank(row, column) ? "" : this[row, column!].ToString();

    public int? FirstRow(Func<int, bool> wanted) => Rows.FirstOrDefault(wanted, -1) is >= 0 and var row ? row : null;

    public string[] Texts(Heading column) => [.. Rows.Select(row => this[row, column].ToString())];

    /// <summary>A cell's yes or no, or null when it is blank.</summary>
    public bool? IsYes(int row, Heading column) => Numbers.IsBlank(this[row, column]) ? null
        : WordText.YesOrNo(this[row, column]) ?? throw Error(row, column, "where yes or no is expected.");

    /// <summary>The first cells of a column that are not blank.</summary>
    public IEnumerable<string> Sample(Heading column) =>
        Rows.Where(row => !this[row, column].IsEmpty).Take(100).Select(row => this[row, column].ToString());

    /// <summary>Whether most of a column's cells are of one of these kinds.</summary>
    public bool Holds(Heading column, Content kinds) => (ContentOf(column) & kinds) != 0;

    public Content ContentOf(Heading column) =>
        contents.TryGetValue(column, out var known) ? known : contents[column] = CellContent.Of(Sample(column));

    /// <summary>What a column means, by its heading and its cells.</summary>
    public Meaning? MeaningOf(Heading column) => meanings.TryGetValue(column, out var known)
        ? known
        : meanings[column] = Vocabulary.MeaningOf(column, ContentOf(column));

    public Role? RoleOf(Heading column) => MeaningOf(column)?.Role;

    /// <summary>Whether any column, used or not, has this role.</summary>
    public bool Has(Role role) => Headings.Any(column => RoleOf(column) == role);

    /// <summary>Whether the user gave the column its role.</summary>
    public bool IsChosen(Heading column) => MeaningOf(column) is { Rank: < 0 };

    /// <summary>Settles a column's meaning where it follows from the other columns.</summary>
    public void Assign(Heading column, Meaning? meaning) => meanings[column] = meaning;

    /// <summary>The unused columns that may have this role, the likeliest first.</summary>
    public List<Heading> Candidates(Role role) => [.. Unused.Where(heading => RoleOf(heading) == role)
        .OrderBy(heading => (Doubt(heading), MeaningOf(heading)!.Rank))];

    /// <summary>The one column that has this role, if there is one.</summary>
    /// <exception cref="InputException">Two have an equal claim.</exception>
    public Heading? Find(Role role) => Best(Candidates(role));

    /// <summary>The first of some candidates, unless the second has an equal claim.</summary>
    public Heading? Best(IEnumerable<Heading> candidates) => candidates.Take(2).ToList() switch
    {
        [var first, var second] when Doubt(first) == Doubt(second) => throw Error(
            $"The columns {first} and {second} mean the same. Remove one"
            + (Choices.AreOffered ? $", or pass {Remedy("carry", second)}." : ".")),
        var found => found.FirstOrDefault(),
    };

    /// <summary>Finds the column that has this role, and records how it is read.</summary>
    public Heading? Take(Role role, string how)
    {
        var column = Find(role);
        Use(column, how);
        return column;
    }

    /// <summary>Records how a column is read, if there is one.</summary>
    public void Use(Heading? column, string how)
    {
        if (column is not null)
        {
            uses[column] = how;
        }
    }

    /// <summary>Gives the table other columns, and a row of its own to the pickup that some rows hold.</summary>
    public void Unfold(IEnumerable<Heading> headings, IEnumerable<(int Row, bool AtPickup)> ends)
    {
        Headings = [.. headings];
        rows = [.. ends.Select(end => end.AtPickup ? ~rows[end.Row] : rows[end.Row])];
        contents.Clear();
    }

    /// <summary>Hands over the log of the columns, and then the notices about them.</summary>
    public void Finish(string what)
    {
        var read = Headings.Where(uses.ContainsKey).Select(heading => $"{heading} as {uses[heading]}");
        notices.Add($"{Sheet.Name}: Read {what}: {string.Join("; ", read)}.");
        notices.AddRange(remarks);
    }

    /// <summary>How each column has been read so far.</summary>
    public SheetReport Report()
    {
        const int Shown = 4;
        ColumnReport Describe(Heading column)
        {
            var read = Array.Find(Headings, each => each.Column == column.Column || each.PickupColumn == column.Column)
                ?? column;
            var role = RoleOf(read) is { } known ? Choices.Offered(known, atPickup: read.Column != column.Column) : null;
            var cells = rows.Where(row => row >= 0).Select(row => Sheet[row, column.Column].ToString());
            return new(column.Text, role, uses.GetValueOrDefault(read), [.. cells.Where(cell => cell != "").Take(Shown)]);
        }

        return new SheetReport(Sheet.Name, Choices.Roles, Array.ConvertAll(written, Describe));
    }

    public void Notice(string message) => remarks.Add($"{Sheet.Name}: {message}");

    public void Warn(string message) => Warnings.Add($"{Sheet.Name}: {message}");

    public void WarnOfUnused()
    {
        if (Listing.Of(Unused.Where(column => !IsChosen(column) && Sample(column).Any()), 30) is [_, ..] unused)
        {
            Warn($"Not understood, and so not used: {unused}.");
        }
    }

    /// <summary>The option that would give a column this role.</summary>
    public string Remedy(string role, Heading column) => Choices.Example(role, column.Text);

    public int Line(int row) => Sheet.Line(SheetRow(row));

    public string Where(int row) => Sheet.Where(SheetRow(row));

    public InputException Error(string message) => Sheet.Error(HeadingRow, message);

    public InputException Error(int row, string message) => Sheet.Error(SheetRow(row), message);

    /// <summary>An error that quotes a cell, and goes on with what is wrong with it.</summary>
    public InputException Error(int row, Heading column, string complaint)
    {
        var name = InputFile.Quote(rows[row] < 0 && column.PickupColumn >= 0 && column.PickupColumn != column.Column
            ? Sheet[HeadingRow, column.PickupColumn].ToString()
            : column.Text);
        return Error(row, this[row, column] switch
        {
            [] => $"The column {name} is blank, {complaint}",
            Sheet.Uncalculated => $"The column {name} has a formula that was never calculated. "
                + "Open the workbook in a spreadsheet program, recalculate it and save it again.",
            var cell => $"The column {name} has {InputFile.Quote(cell.ToString())}, {complaint}"
                + (MeaningOf(column) is { } meaning && !Holds(column, meaning.Holds) && Choices.AreOffered
                    ? $" If the column means another thing, pass {Remedy("carry", column)}."
                    : ""),
        });
    }

    private int Doubt(Heading column) => IsChosen(column) ? 0 : MeaningOf(column)!.Doubtful ? 2 : 1;

    private int SheetRow(int row) => rows[row] < 0 ? ~rows[row] : rows[row];

    private int ColumnAt(int row, Heading column) => rows[row] < 0 ? column.PickupColumn : column.Column;
}
