using System.CommandLine;

namespace SomCluster.Benchmarks;

/// <summary>Fuzzes every parser that the project wrote, under a cap on memory and on the time of one input.</summary>
internal static class FuzzCommand
{
    private const ulong MostBytes = 2UL << 30;

    private static readonly Option<double> Minutes =
        new("--minutes") { Description = "Minutes of CPU, shared among the parsers.", DefaultValueFactory = _ => 60 };

    private static readonly Option<int?> Seed = new("--seed") { Description = "Repeats a run. Random by default." };
    private static readonly Option<string[]> Parsers =
        new("--parser") { Description = "Only these parsers.", AllowMultipleArgumentsPerToken = true };

    private static readonly Option<FileInfo> Replay =
        new Option<FileInfo>("--replay") { Description = "Gives --parser one input that a run has kept." }.AcceptExistingOnly();

    public static Command Create()
    {
        var command = new Command("fuzz", "Feeds the parsers mutated samples. Each must give a result or a refusal.")
        {
            Minutes, Seed, Parsers, Replay,
        };
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        AppContext.SetData("GCHeapHardLimit", MostBytes);
        GC.RefreshMemoryLimit();
        using var scratch = new Testing.Site();
        FuzzTarget[] all =
        [
            .. FileTargets.All(), .. ExperimentTargets.All(scratch.PathOf("")),
            .. NodeTargets.All(scratch.PathOf("input")), UploadTarget.Create(),
        ];
        var targets = Choose(all, parsed.GetValue(Parsers) ?? []);
        if (parsed.GetValue(Replay) is { } file)
        {
            targets[0].Read(File.ReadAllBytes(file.FullName));
            return 0;
        }

        var (seed, minutes) = (parsed.GetValue(Seed) ?? Random.Shared.Next(), parsed.GetValue(Minutes));
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "somcluster-fuzz")).FullName;
        var table = new Table(
            $"{minutes} minutes of CPU with seed {seed}, and at most {MostBytes >> 30} GiB. Findings go to {folder}.",
            "parser",
            new("inputs", "N0"),
            new("accepted", "N0"),
            new("kinds of refusal", "N0"),
            new("crashes", "N0"),
            new("slowest, seconds", Adds: false));
        var crashes = 0;
        foreach (var target in targets)
        {
            var fuzzer = new Fuzzer(target, seed, folder);
            fuzzer.Run(TimeSpan.FromMinutes(minutes / targets.Length));
            table.Row(target.Name, fuzzer.Inputs, fuzzer.Accepted, fuzzer.Refusals, fuzzer.Crashes, fuzzer.SlowestSeconds);
            crashes += fuzzer.Crashes;
        }

        table.Total();
        return crashes == 0 ? 0 : 1;
    }

    private static FuzzTarget[] Choose(FuzzTarget[] all, string[] names) => names.Length == 0 ? all :
    [
        .. names.Select(name => Array.Find(all, target => target.Name == name) ?? throw new InputException(
            $"There is no parser '{name}'. There are: {string.Join(", ", all.Select(target => target.Name))}.")),
    ];
}
