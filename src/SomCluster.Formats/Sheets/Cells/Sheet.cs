using System.Buffers;
using System.Runtime.InteropServices;

namespace SomCluster.Formats.Sheets;

/// <summary>
/// The rows of a CSV file or a worksheet that are not blank. All cells share one buffer of trimmed text.
/// </summary>
/// <param name="name">What messages call it.</param>
/// <param name="separator">The CSV file's separator, or null for a worksheet.</param>
/// <param name="letters">How much text to expect.</param>
internal sealed class Sheet(string name, char? separator, int letters = 256)
{
    /// <summary>What stands in the cell of a formula that has no saved value.</summary>
    public const string Uncalculated = "#UNCALCULATED";

    /// <summary>Room above the limit on stops for titles, headings and depots.</summary>
    private const int MostRows = Limits.Stops + 10_000;

    private const int MostCells = 1 << 27;

    private readonly ArrayBufferWriter<char> text = new(Math.Max(1, letters));
    private readonly List<int> cellStarts = [0];
    private readonly List<bool> typed = [];
    private readonly List<int> rowStarts = [0];
    private readonly List<int> lines = [];

    public string Name => name;

    public char? Separator => separator;

    public int RowCount => lines.Count;

    /// <summary>The number of columns up to the last that holds anything.</summary>
    public int Width { get; private set; }

    /// <summary>What the reader met that the user should know, if this sheet is the one that is used.</summary>
    public List<string> Notices { get; } = [];

    /// <summary>A cell's text, which is empty beyond the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column]
    {
        get
        {
            var cell = rowStarts[row] + column;
            return cell < rowStarts[row + 1] ? text.WrittenSpan[cellStarts[cell]..cellStarts[cell + 1]] : [];
        }
    }

    /// <summary>A column's name in a spreadsheet: A for 0, AA for 26.</summary>
    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>The number of cells that the row was written with, blank ones included.</summary>
    public int Length(int row) => rowStarts[row + 1] - rowStarts[row];

    public IEnumerable<int> Filled(int row) => Enumerable.Range(0, Length(row)).Where(at => !this[row, at].IsEmpty);

    /// <summary>
    /// Whether a workbook stored the cell as a number, whose point is then a decimal point for certain.
    /// </summary>
    public bool IsTyped(int row, int column) => column < Length(row) && typed[rowStarts[row] + column];

    /// <summary>The line of the file, or the row of the worksheet, counted from 1.</summary>
    public int Line(int row) => lines[row];

    public string Where(int row) => $"{(separator is null ? "row" : "line")} {lines[row]}";

    public InputException Error(int row, string message) => new($"{name}, {Where(row)}: {message}");

    public InputException Error(string message) => new($"{name}: {message}");

    public void Add(ReadOnlySpan<char> cell, bool isTyped = false)
    {
        if (typed.Count == MostCells || text.WrittenCount + (long)cell.Length > Limits.FileBytes)
        {
            throw Error($"The sheet is past the limit of {MostCells:N0} cells or {Limits.FileBytes >> 30} GiB.");
        }

        text.Write(cell.Trim());
        cellStarts.Add(text.WrittenCount);
        typed.Add(isTyped);
    }

    /// <summary>Keeps the cells added since the last row, unless all are blank, and says whether it did.</summary>
    public bool EndRow(int line)
    {
        var first = rowStarts[^1];
        var width = CollectionsMarshal.AsSpan(cellStarts)[first..].IndexOf(text.WrittenCount);
        if (width == 0)
        {
            CollectionsMarshal.SetCount(cellStarts, first + 1);
            CollectionsMarshal.SetCount(typed, first);
            return false;
        }

        if (RowCount == MostRows)
        {
            throw Error($"The sheet has more than {MostRows:N0} rows, and the limit is {Limits.Stops:N0} stops.");
        }

        Width = Math.Max(Width, width);
        rowStarts.Add(typed.Count);
        lines.Add(line);
        return true;
    }
}
