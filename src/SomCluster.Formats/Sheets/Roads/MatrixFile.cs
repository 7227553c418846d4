using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>The files of --matrix and --times: a square table, a list of legs, or a road server's reply.</summary>
/// <param name="data">The problem.</param>
/// <param name="order">The places as the problem's file lists them, which a matrix without ids follows.</param>
/// <param name="options">The files and their code page.</param>
/// <param name="notices">Takes how they were read.</param>
internal sealed class MatrixFile(ProblemData data, int[] order, ReadOptions options, List<string> notices)
{
    /// <summary>
    /// The problem with the options' distances and times, and the unit of its distances if that is known.
    /// </summary>
    public (ProblemData Data, string Unit) Apply()
    {
        if ((options.MatrixPath ?? options.TimesPath) is not { } path)
        {
            return (data, "");
        }

        var roads = options.MatrixPath is null ? new Roads([], []) : Read(path);
        if (options.TimesPath is { } timesPath)
        {
            var times = Read(timesPath, asTimes: true);
            roads = times.Minutes.Length == 0
                ? throw InputFile.Error(timesPath, 0, "The file has distances and no times. Give it as --matrix.")
                : roads with { Minutes = times.Minutes, Warnings = [.. roads.Warnings, .. times.Warnings] };
        }

        var timed = data with { TimeMatrix = roads.Minutes, Warnings = [.. data.Warnings, .. roads.Warnings] };
        if (options.MatrixPath is null && data.X.Length + data.DistanceMatrix.Length > 0)
        {
            return (timed, "");
        }

        if (roads.Distances.Length == 0)
        {
            timed = timed.WithWarning(
                $"{path} has times but no distances, so a plan's distance is its minutes of driving.");
        }

        if (data.DistanceMatrix.Length > 0)
        {
            notices.Add($"{path} replaces the problem's own matrix.");
        }

        var distances = roads.Distances.Length > 0 ? roads.Distances : roads.Minutes;
        return (timed with { DistanceMatrix = distances, Rounding = Rounding.None }, roads.Unit);
    }

    /// <param name="path">The file.</param>
    /// <param name="asTimes">Whether a square table holds times unless it says otherwise.</param>
    public Roads Read(string path, bool asTimes = false)
    {
        if (data.Ids.Length - data.DepotCount > Limits.StopsWithMatrix)
        {
            throw InputFile.Error(path, 0, $"The problem has {data.Ids.Length - data.DepotCount:N0} stops, "
                + $"and with a matrix the limit is {Limits.StopsWithMatrix:N0}.");
        }

        var warnings = new List<string>();
        var content = SheetFile.Load(path, options, notices, warnings);
        var roads = CodePageText.Blaming(warnings, () => FormatScan.Of(content.Span) switch
        {
            FileFormat.Json => OsrmReply.Read(content, path, data, order, notices),
            FileFormat.Sheet or FileFormat.Empty => RoadUnits.Weigh(ReadSheet(content, path, asTimes), data, path),
            _ => throw InputFile.Error(path, 0, "A matrix is a CSV or xlsx table, or OSRM's JSON reply."),
        });
        return roads with { Warnings = [.. warnings, .. roads.Warnings] };
    }

    /// <summary>Whether a cell says that there is no road.</summary>
    public static bool IsNoRoad(ReadOnlySpan<char> cell) => cell is [not (>= '0' and <= '9'), ..]
        && Heading.Fold(cell) is "null" or "none" or "inf" or "infinity" or "-" or "x";

    private Roads ReadSheet(ReadOnlyMemory<byte> content, string path, bool asTimes)
    {
        var size = data.Ids.Length;
        int Fit(Sheet head) => LegList.Headings.Fit(head) > 0 || SquareTable.Fits(head, size) ? 1 : 0;
        var sheet = SheetFile.Read(content, path, Fit, notices);
        var best = LegList.Headings.BestRow(sheet);
        var legs = best.Suffices ? new Table(sheet, LegList.Headings, notices) : null;
        if (legs is null ? best.Known > 1 && sheet.Width < size : !LegList.IsWhole(legs))
        {
            throw sheet.Error(best.Row, "A list of legs needs the columns from, to, and distance or time.");
        }

        var labels = new PlaceLabels(data, legs is null ? SquareTable.Margins(sheet) : LegList.Ends(legs));
        if (labels.Column is { } column)
        {
            notices.Add($"{sheet.Name}: Its labels are those of the column {InputFile.Quote(column)}.");
        }

        return labels.Spread(legs is null
            ? new SquareTable(sheet, labels.Names, order).Read(asTimes, notices)
            : LegList.Read(legs, labels.Names));
    }
}
