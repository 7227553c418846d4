namespace SomCluster.Cli.Shell;

/// <summary>Lines up cells in columns.</summary>
internal sealed class TextTable
{
    private const string Gap = "  ";

    private readonly List<string[]> columns = [];

    /// <summary>The width of the columns so far, with the gap before the next one.</summary>
    public int Width => columns.Sum(column => column[0].Length + Gap.Length);

    public TextTable Left(string heading, IEnumerable<string> cells) => Add(heading, cells, right: false);

    public TextTable Right(string heading, IEnumerable<string> cells) => Add(heading, cells, right: true);

    /// <summary>The headings, then a line for each row. Each is <see cref="Width"/> long.</summary>
    public IEnumerable<string> Lines() => Enumerable.Range(0, columns[0].Length)
        .Select(row => string.Concat(columns.Select(column => column[row] + Gap)));

    private TextTable Add(string heading, IEnumerable<string> cells, bool right)
    {
        string[] texts = [.. cells.Prepend(heading).Select(Terminal.Printable)];
        var width = texts.Max(text => text.Length);
        columns.Add([.. texts.Select(text => right ? text.PadLeft(width) : text.PadRight(width))]);
        return this;
    }
}
