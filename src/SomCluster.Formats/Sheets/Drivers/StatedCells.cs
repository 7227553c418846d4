using System.Globalization;

namespace SomCluster.Formats.Sheets;

/// <summary>The times and loads in a drivers' sheet, which tell a replan what has been done.</summary>
internal sealed class StatedCells(Table table, Problem problem)
{
    private readonly Heading? arrival = Array.Find(table.Headings, heading => heading.Text == "arrival");
    private readonly Heading? departure = Array.Find(table.Headings, heading => heading.Text == "departure");
    private readonly Heading? start = Array.Find(table.Headings, heading => heading.Text == "start time");
    private readonly Heading[] aboard =
        Array.FindAll(table.Headings, heading => heading.Text.StartsWith("aboard", StringComparison.Ordinal));

    /// <summary>The sheet of a replan does not say which of its loads count the goods of a cancelled order.</summary>
    private readonly bool replanned = table.Headings.Any(heading => heading.Text == "replan");

    /// <summary>The sheet has whole minutes, or two decimals.</summary>
    public double Precision => problem.Data.ClockTimes ? problem.Data.Hour / 120 : 0.005;

    /// <summary>A row that was moved to another vehicle may still have its old start, so the commonest counts.</summary>
    public double Departure(IEnumerable<int> rows) =>
        rows.Select(row => Figure(row, start)).CountBy(time => time).MaxBy(same => same.Value).Key;

    public StatedStep Step(int row, string id) => new(id, Figure(row, arrival), Figure(row, departure))
    {
        Load = Array.ConvertAll(aboard, column => Figure(row, column)) is var load && load.All(double.IsFinite)
            ? load
            : [],
        Stranded = replanned,
    };

    private double Figure(int row, Heading? column)
    {
        var cell = column is null ? "" : table[row, column].ToString();
        var number = cell.Replace(',', '.');
        return double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            ? value is >= 0 and <= Limits.Magnitude ? value : double.NaN
            : ClockText.Of(cell)?.Minutes * problem.Data.Hour / 60 ?? double.NaN;
    }
}
