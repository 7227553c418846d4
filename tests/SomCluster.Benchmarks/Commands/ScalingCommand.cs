using System.CommandLine;
using OxyPlot;
using SomCluster.Cli.Experiments;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>What more workers find, when each does the same work. The real threads do the work of all.</summary>
internal static class ScalingCommand
{
    private const long UsualIterations = 250_000;

    private static readonly int[] Workers = [1, 4, 16, 64, 256];

    private static readonly Option<FileInfo> Picture = new("--plot") { Description = "An SVG file for the plot." };

    public static Command Create()
    {
        var command = new Command("scaling", "The gap of auto on 1 to 256 workers, with so many iterations for each.")
        {
            Instances, SetName, Iterations, Threads, Lanes, Seeds, Files, Picture,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        var protocol = ProtocolIn(parsed);
        var instances = protocol.Select(InstanceSet.Named(parsed.GetRequiredValue(SetName)).In(protocol.Folder));
        var each = parsed.GetValue(Iterations) ?? UsualIterations;
        var options = new SolveOptions { Threads = protocol.Threads };
        ISolver Cluster(int workers) => new LibrarySolver(
            $"{workers}",
            options with { Iterations = each * workers, Settings = Settings.Parse($"workers={workers}") },
            protocol.Lanes);

        var table = new Table(
            $"The gap by workers, with {each:N0} iterations for each: {protocol}.",
            "file",
            [.. Workers.Select(workers => Column.Percent($"{workers}"))]);
        var rows = new List<double[]>();
        foreach (var (instance, attempts) in protocol.Run(instances, Array.ConvertAll(Workers, Cluster)))
        {
            rows.Add(Array.ConvertAll(attempts, runs => runs.Average(instance.Gap)));
            table.Row(instance.Label, rows[^1]);
        }

        table.Mean();
        if (parsed.GetValue(Picture) is { } picture)
        {
            var means = Workers.Select((workers, at) => new DataPoint(workers, 100 * rows.Average(row => row[at])));
            var line = ($"the mean of {rows.Count} files", 0, means.ToArray());
            var plot = new Plot("workers", "More workers, better plans", "workers", "gap in %", [line]) { IsWide = true };
            File.WriteAllText(picture.FullName, plot.ToSvg());
        }
    }
}
