using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>A sheet's headings and the rows of data below them. It keeps a log of how each column is read.</summary>
internal sealed class Table
{
    private readonly Sheet sheet;
    private readonly Vocabulary vocabulary;
    private readonly List<string> notices;
    private readonly List<string> remarks = [];
    private readonly int[] rows;
    private readonly Dictionary<Heading, string> uses = [];

    public Table(Sheet sheet, Vocabulary vocabulary, List<string> notices)
    {
        this.sheet = sheet;
        this.vocabulary = vocabulary;
        this.notices = notices;
        var layout = new TableLayout(sheet, vocabulary.BestRow(sheet).Row);
        (Headings, rows, HeadingRow) = (layout.Headings, layout.Rows, layout.HeadingRow);
        layout.Remarks.ForEach(Notice);
    }

    public Sheet Sheet => sheet;

    public int HeadingRow { get; }

    public Heading[] Headings { get; }

    public int Count => rows.Length;

    public IEnumerable<int> Rows => Enumerable.Range(0, Count);

    /// <summary>The columns that nothing has read.</summary>
    public IEnumerable<Heading> Unused => Headings.Where(heading => !uses.ContainsKey(heading));

    public ReadOnlySpan<char> this[int row, Heading column] => sheet[rows[row], column.Column];

    public bool IsTyped(int row, Heading column) => sheet.IsTyped(rows[row], column.Column);

    public string[] Texts(Heading column) => [.. Rows.Select(row => this[row, column].ToString())];

    /// <summary>The first cells of a column that are not blank.</summary>
    public IEnumerable<string> Sample(Heading column) =>
        Rows.Where(row => !this[row, column].IsEmpty).Take(100).Select(row => this[row, column].ToString());

    /// <summary>Whether most of a column's cells begin like a number or a time, or are formulas that failed.</summary>
    public bool HoldsNumbers(Heading column) =>
        Sample(column).Sum(cell => BeginsLikeANumber(cell) || IsFailedFormula(cell) ? 1 : -1) > 0;

    public Role? RoleOf(Heading heading) => vocabulary.MeaningOf(heading)?.Role;

    /// <summary>The unused columns that may have this role, the likeliest first.</summary>
    public List<Heading> Candidates(Role role) => [.. Unused
        .Where(heading => vocabulary.MeaningOf(heading) is { } meaning && meaning.Role == role
            && (role is Role.Opens or Role.Closes
                ? MayHoldTimes(heading, meaning.Doubtful)
                : !meaning.Doubtful || HoldsNumbers(heading)))
        .OrderBy(heading => (vocabulary.MeaningOf(heading)!.Doubtful, vocabulary.MeaningOf(heading)!.Rank))];

    /// <summary>The one column that has this role, if there is one.</summary>
    /// <exception cref="InputException">Two have an equal claim.</exception>
    public Heading? Find(Role role)
    {
        var found = Candidates(role);
        return found is [var first, var second, ..]
            && vocabulary.MeaningOf(first)!.Doubtful == vocabulary.MeaningOf(second)!.Doubtful
            ? throw Error($"The columns {first} and {second} mean the same. Rename or remove one of them.")
            : found.FirstOrDefault();
    }

    /// <summary>Records how a column is read.</summary>
    public void Use(Heading column, string how) => uses[column] = how;

    /// <summary>Hands over the log of the columns, and then the notices about them.</summary>
    public void Finish(string what)
    {
        var read = Headings.Where(uses.ContainsKey).Select(heading => $"{heading} as {uses[heading]}");
        notices.Add($"{sheet.Name}: Read {what}: {string.Join("; ", read)}.");
        notices.AddRange(remarks);
    }

    public void NoteUnused()
    {
        if (Unused.Any())
        {
            Notice($"Not understood, and so not used: {Listing.Of(Unused, 30)}.");
        }
    }

    public void Notice(string message) => remarks.Add($"{sheet.Name}: {message}");

    public int Line(int row) => sheet.Line(rows[row]);

    public string Where(int row) => sheet.Where(rows[row]);

    public InputException Error(string message) => sheet.Error(HeadingRow, message);

    public InputException Error(int row, string message) => sheet.Error(rows[row], message);

    /// <summary>An error that quotes a cell, and goes on with what is wrong with it.</summary>
    public InputException Error(int row, Heading column, string complaint) => Error(row, this[row, column] switch
    {
        [] => $"The column {column} is blank, {complaint}",
        Sheet.Uncalculated => $"The column {column} has a formula that was never calculated. "
            + "Open the workbook in a spreadsheet program, recalculate it and save it again.",
        var cell => $"The column {column} has {InputFile.Quote(cell.ToString())}, {complaint}",
    });

    private static bool BeginsLikeANumber(string cell) =>
        cell.TrimStart('-', '+', '.', '$', '€', '£') is [var first, ..] && char.IsDigit(first);

    private static bool IsFailedFormula(string cell) => cell is "#N/A" or Sheet.Uncalculated or ['#', .., '!' or '?'];

    /// <summary>A "due date" may hold only dates, and a "to" may hold addresses such as 12 High Street.</summary>
    private bool MayHoldTimes(Heading column, bool doubtful) => doubtful
        ? Sample(column).Any(cell =>
            ClockText.Of(cell) is not null || NumberText.Of(cell) is not null || IsFailedFormula(cell))
        : !Sample(column).DefaultIfEmpty("").All(ClockText.IsDate);
}
