namespace SomCluster.Benchmarks;

/// <summary>A Markdown table that prints each row as soon as it is known. NaN stands for a run with no plan.</summary>
internal sealed class Table
{
    private readonly Column[] columns;
    private readonly List<double[]> rows = [];

    /// <summary>Prints the caption and the headings. The first column holds each row's label.</summary>
    public Table(string caption, string labels, params Column[] columns)
    {
        this.columns = columns;
        Console.WriteLine();
        Console.WriteLine(caption);
        Console.WriteLine();
        Print(labels, columns.Select(column => column.Title));
        Print("---", columns.Select(_ => "---:"));
    }

    public void Row(string label, params double[] values)
    {
        rows.Add(values);
        Print(label, values.Zip(columns, Cell));
    }

    public void Mean() => Summarise("mean", Enumerable.Average, _ => true);

    public void Total() => Summarise("total", Enumerable.Sum, column => column.Adds);

    private static string Cell(double value, Column column) =>
        double.IsNaN(value) ? "none" : value.ToString(column.Format, null);

    private static void Print(string label, IEnumerable<string> cells) =>
        Console.WriteLine($"| {label} | {string.Join(" | ", cells)} |");

    /// <summary>A summary says so when it covers only some of the rows.</summary>
    private void Summarise(string label, Func<IEnumerable<double>, double> summary, Func<Column, bool> applies) =>
        Print($"**{label}**", columns.Select((column, index) =>
        {
            if (!applies(column))
            {
                return "";
            }

            var known = rows.Select(row => row[index]).Where(value => !double.IsNaN(value)).ToList();
            var cell = $"**{Cell(known.Count == 0 ? double.NaN : summary(known), column)}**";
            return known.Count == rows.Count ? cell : $"{cell} ({known.Count} of {rows.Count})";
        }));
}
