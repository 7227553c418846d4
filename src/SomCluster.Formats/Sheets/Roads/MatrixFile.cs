using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>The file of --matrix: a square table, a list of legs, or a reply of OSRM's table service.</summary>
internal static class MatrixFile
{
    /// <summary>Replaces a problem's distances and travel times.</summary>
    /// <param name="data">The problem.</param>
    /// <param name="path">The file.</param>
    /// <param name="order">The places as the problem's file lists them, which a matrix without ids follows.</param>
    /// <param name="notices">Takes how the file was read.</param>
    /// <returns>The problem, and the unit of its distances if the file names one.</returns>
    public static (ProblemData Data, string Unit) Apply(
        ProblemData data, string path, int[] order, List<string> notices)
    {
        if (data.Ids.Length - data.DepotCount > Limits.StopsWithMatrix)
        {
            throw InputFile.Error(path, 0, $"The problem has {data.Ids.Length - data.DepotCount:N0} stops, "
                + $"and with a matrix the limit is {Limits.StopsWithMatrix:N0}.");
        }

        var content = SheetFile.Load(path, notices);
        var roads = FormatScan.Of(content.Span) switch
        {
            FileFormat.Json => OsrmReply.Read(content, path, data, order, notices),
            FileFormat.Sheet or FileFormat.Empty => ReadSheet(content, path, data.Ids, order, notices),
            _ => throw InputFile.Error(path, 0, "--matrix takes a CSV or xlsx table, or OSRM's JSON reply."),
        };
        if (roads.Distances.Length == 0)
        {
            notices.Add($"{path} has times but no distances, so a plan's distance is its minutes of driving.");
        }

        if (data.DistanceMatrix.Length > 0)
        {
            notices.Add($"{path} replaces the problem's own matrix.");
        }

        var distances = roads.Distances.Length > 0 ? roads.Distances : roads.Minutes;
        data = data with { DistanceMatrix = distances, TimeMatrix = roads.Minutes, Rounding = Rounding.None };
        notices.AddRange(roads.Warnings);
        return (data with { Warnings = [.. data.Warnings, .. roads.Warnings] }, roads.Unit);
    }

    /// <summary>Whether a cell says that there is no road.</summary>
    public static bool IsNoRoad(ReadOnlySpan<char> cell) => cell is [not (>= '0' and <= '9'), ..]
        && Heading.Fold(cell) is "null" or "none" or "inf" or "infinity" or "-" or "x";

    private static Roads ReadSheet(
        ReadOnlyMemory<byte> content, string path, string[] ids, int[] order, List<string> notices)
    {
        int Fit(Sheet head) => LegList.Headings.Fit(head) > 0 || SquareTable.Fits(head, ids.Length) ? 1 : 0;
        var sheet = SheetFile.Read(content, path, Fit, notices);
        if (LegList.Headings.BestRow(sheet) is { Suffices: false, Known: > 1, Row: var row } && sheet.Width < ids.Length)
        {
            throw sheet.Error(row, "A list of legs needs the columns from, to, and distance or time.");
        }

        return LegList.Headings.Fit(sheet) > 0
            ? LegList.Read(new Table(sheet, LegList.Headings, notices), ids)
            : new SquareTable(sheet, ids, order).Read(notices);
    }
}
