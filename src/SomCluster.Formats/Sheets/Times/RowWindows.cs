using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>The windows of a table's rows, laid out as in <see cref="ProblemData"/>.</summary>
internal sealed record RowWindows(double[] Opens, double[] Closes, TimeWindow[][] Several)
{
    public static RowWindows None { get; } = new([], [], []);

    /// <summary>A row's windows, of which there are none when any time will do.</summary>
    public TimeWindow[] this[int row] => Several.Length > 0 && Several[row].Length > 0 ? Several[row]
        : Opens.Length == 0 || (Opens[row] == 0 && double.IsInfinity(Closes[row])) ? []
        : [new(Opens[row], Closes[row])];

    public static RowWindows Of(IEnumerable<IEnumerable<TimeWindow>> rows)
    {
        var all = rows.Select(Nights.InOrder).ToList();
        return new RowWindows(
            [.. all.Select(windows => windows.Length == 0 ? 0 : windows[0].Opens)],
            [.. all.Select(windows => windows.Length == 0 ? double.PositiveInfinity : windows[^1].Closes)],
            all.Any(windows => windows.Length > 1) ? [.. all.Select(windows => windows.Length > 1 ? windows : [])] : []);
    }
}
