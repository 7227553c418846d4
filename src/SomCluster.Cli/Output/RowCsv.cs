using System.Globalization;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Output;

/// <summary>A job's runs or its telemetry as CSV, which is the same text in a file and over HTTP.</summary>
internal static class RowCsv
{
    private const string RunsHeading = "replication,seed,cost,vehicles,feasible_at_end,epochs,seconds,node";

    public static string Heading(RowKind kind, string[] telemetryColumns) =>
        kind == RowKind.Runs ? RunsHeading : string.Join(',', ["replication", "epoch", .. telemetryColumns]);

    /// <summary>The page's rows of one kind. No cell needs quotes: a node's name is a host and a port.</summary>
    public static IEnumerable<string> Lines(RowKind kind, RowPage page) =>
        kind == RowKind.Runs ? page.Runs.Select(Line) : page.Telemetry.Select(Line);

    private static string Line(RunRow run) => string.Create(
        CultureInfo.InvariantCulture,
        $"{run.Replication},{run.Seed},{run.Cost},{run.Vehicles},{(run.FeasibleAtEnd ? 1 : 0)},{run.Epochs},"
        + $"{(double.IsNaN(run.Seconds) ? (double?)null : run.Seconds):0.######},{run.Node}");

    public static RunRow ReadRun(string line)
    {
        var cells = line.Split(',');
        var cost = cells[2] is "" ? (double?)null : Parse<double>(cells[2]);
        return new RunRow(
            Parse<long>(cells[0]),
            Parse<ulong>(cells[1]),
            cost,
            Parse<int>(cells[3]),
            FeasibleAtEnd: cells[4] == "1",
            Parse<long>(cells[5]),
            Parse<double>(cells[6]))
        {
            Node = cells[7],
        };
    }

    public static TelemetryRow ReadTelemetry(string line)
    {
        var cells = line.Split(',');
        return new TelemetryRow(Parse<long>(cells[0]), Parse<int>(cells[1]), [.. cells[2..].Select(Parse<double>)]);
    }

    private static string Line(TelemetryRow row) => string.Join(
        ',',
        [
            string.Create(CultureInfo.InvariantCulture, $"{row.Replication},{row.Epoch}"),
            .. row.Values.Select(value => value.ToString(CultureInfo.InvariantCulture)),
        ]);

    private static T Parse<T>(string cell)
        where T : IParsable<T> => T.Parse(cell, CultureInfo.InvariantCulture);
}
