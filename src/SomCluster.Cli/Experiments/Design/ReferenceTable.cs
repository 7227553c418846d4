using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Experiments;

/// <summary>A CSV file of best or published values, with a row for each file or class of files.</summary>
internal sealed class ReferenceTable
{
    private readonly string path;
    private readonly string[] headings;
    private readonly List<string[]> rows = [];

    /// <exception cref="InputException">The file cannot be read, or its rows name neither a file nor a class.</exception>
    public ReferenceTable(string path, string place)
    {
        this.path = path;
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            DetectDelimiter = true,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(SmallFile.Read(path, place)), format);
        headings = parser.Read() ? [.. parser.Record!.Select(heading => heading.ToLowerInvariant())] : [];
        while (parser.Read())
        {
            rows.Add(parser.Record!);
        }

        if (!headings.Contains("file") && !headings.Contains("class"))
        {
            throw new InputException($"{path} needs a column 'file' or 'class'.");
        }
    }

    /// <summary>The number in the one row that agrees with all keys that it has a value for, or null.</summary>
    /// <param name="column">The number's column.</param>
    /// <param name="keys">Values by column. A file is known by its name without folder and extension.</param>
    public double? Find(string column, IReadOnlyDictionary<string, string> keys)
    {
        Require(column);
        string[] found =
            [.. rows.Where(row => keys.All(key => Agrees(row, key))).Select(row => Cell(row, column)).Distinct()];
        return found switch
        {
            [] or [""] => null,
            [var text] => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                && double.IsFinite(value)
                ? value
                : throw new OptionValue($"{path}: '{column}' of {keys["file"]}", text).Refusal("a number such as 524.61"),
            _ => throw new InputException(
                $"{path} has {found.Length} values of '{column}' for {keys["file"]}. Say which, as by 'vehicles'."),
        };
    }

    public void Require(string column)
    {
        if (!headings.Contains(column.ToLowerInvariant()))
        {
            throw new InputException(
                $"{path} has no column '{column}'. Did you mean '{Spelling.Nearest(column, headings)}'?");
        }
    }

    private bool Agrees(string[] row, KeyValuePair<string, string> key) => Cell(row, key.Key) switch
    {
        "" => key.Key != (headings.Contains("file") ? "file" : "class"),
        var cell when key.Key == "file" => Stem(cell).Equals(Stem(key.Value), StringComparison.OrdinalIgnoreCase),
        var cell => cell.Equals(key.Value, StringComparison.OrdinalIgnoreCase),
    };

    private static string Stem(string file) => Path.GetFileNameWithoutExtension(file.Replace('\\', '/'));

    private string Cell(string[] row, string column) =>
        row.ElementAtOrDefault(Array.IndexOf(headings, column.ToLowerInvariant())) ?? "";
}
