using System.CommandLine;
using System.Diagnostics;
using SomCluster.Formats;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>How fast large files are read, and oversized ones refused.</summary>
internal static class ReadingCommand
{
    private const int BadInput = 2;

    private static readonly Option<int> Stops =
        new("--stops") { Description = "The stops in each file.", DefaultValueFactory = _ => Limits.Stops };

    public static Command Create()
    {
        var command = new Command("reading", "Reads generated files of a million stops, and refuses oversized ones.")
        {
            Stops, Executable,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        using var scratch = new ScratchFolder();
        var stops = parsed.GetValue(Stops);
        var reading = new Table(
            "The first reading in a process, on one thread.", "format", new("stops", "N0"), new("MiB"), new("seconds"));
        Read(reading, "CSV", GeneratedFiles.Csv(scratch.File("stops.csv"), stops));
        Read(reading, "CSV, every cell quoted", GeneratedFiles.Csv(scratch.File("quoted.csv"), stops, quote: "\""));
        Read(reading, "VRPLIB", GeneratedFiles.Vrplib(scratch.File("stops.vrp"), stops));

        var refusals = new Table(
            "`somcluster solve` refuses a file: the whole command.", "file", new("seconds"), new("peak MiB", "N0"));
        var program = ExecutableIn(parsed);
        Refuse(refusals, "claims two billion nodes", program, GeneratedFiles.FalseClaim(scratch.File("claim.vrp")));
        var workbook = GeneratedFiles.OversizedWorkbook(scratch.File("oversized.xlsx"));
        Refuse(refusals, "xlsx that unpacks past 1 GiB", program, workbook);
    }

    private static void Read(Table table, string format, string path)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var problem = ProblemFile.Read(path).Problem;
        table.Row(format, problem.StopCount, new FileInfo(path).Length / (double)(1 << 20), clock.Elapsed.TotalSeconds);
    }

    private static void Refuse(Table table, string label, string program, string path)
    {
        var run = TimedProcess.Run(program, ["solve", path], watchMemory: true).Expect(BadInput);
        Console.Error.WriteLine(run.Errors.Trim());
        table.Row(label, run.Seconds, run.PeakMebibytes);
    }
}
