using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;

namespace SomCluster.Benchmarks;

/// <summary>The arguments and options that several commands take.</summary>
internal static class SharedOptions
{
    public static Argument<DirectoryInfo> Instances { get; } =
        new Argument<DirectoryInfo>("instances") { Description = "The folder that holds best-known.csv." }
            .AcceptExistingOnly();

    public static Option<string> Files { get; } =
        new("--files") { Description = "Only the rows whose label matches this regular expression." };

    public static Option<string> Seeds { get; } =
        new("--seeds") { Description = "Seeds, such as 1,2,3.", DefaultValueFactory = _ => "1" };

    public static Option<int?> Threads { get; } =
        new("--threads") { Description = "Threads for each run. Without it the lanes share all cores." };

    public static Option<int> Lanes { get; } =
        new("--lanes") { Description = "Runs that go side by side.", DefaultValueFactory = _ => 1 };

    public static Option<double?> Seconds { get; } = new("--seconds") { Description = "The time limit of each run." };

    public static Option<long?> Iterations { get; } = new("--iterations") { Description = "Iterations for each run." };

    public static Option<int?> Replications { get; } =
        new("--replications") { Description = "Replications for each run." };

    public static Option<FileInfo> Executable { get; } =
        new Option<FileInfo>("--command") { Description = "The somcluster command to run, such as an installed tool." }
            .AcceptExistingOnly();

    public static Option<FileInfo> Beside { get; } =
        new Option<FileInfo>("--beside") { Description = "The somcluster command of another build." }.AcceptExistingOnly();

    public static Argument<string> SetName { get; } =
        new Argument<string>("set") { Description = "The files." }
            .AcceptOnlyFromAmong([.. InstanceSet.All.Select(set => set.Name)]);

    /// <summary>An option that picks parts of a command, all of them unless it is given.</summary>
    public static Option<string[]> Choice(string name, string description, IEnumerable<string> values) =>
        new Option<string[]>(name)
        {
            Description = description,
            DefaultValueFactory = _ => [.. values],
            AllowMultipleArgumentsPerToken = true,
        }.AcceptOnlyFromAmong([.. values]);

    public static InstanceFolder FolderIn(ParseResult parsed) => new(parsed.GetRequiredValue(Instances).FullName);

    /// <summary>The command that was asked for, or else the one built beside this program.</summary>
    public static string ExecutableIn(ParseResult parsed) =>
        parsed.GetValue(Executable)?.FullName
        ?? Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "somcluster.exe" : "somcluster");

    public static Protocol ProtocolIn(ParseResult parsed, int? defaultThreads = null)
    {
        var cores = Environment.ProcessorCount;
        var lanes = Math.Max(1, parsed.GetValue(Lanes));
        var threads = parsed.GetValue(Threads) ?? defaultThreads ?? Math.Max(1, cores / lanes);
        if (lanes * threads > cores)
        {
            throw new InputException($"{lanes} lanes of {threads} threads need more than the {cores} cores here.");
        }

        long[] seeds =
        [
            .. (parsed.GetValue(Seeds) ?? "1").Split(',').Select(text =>
                long.TryParse(text, CultureInfo.InvariantCulture, out var seed)
                    ? seed
                    : throw new InputException($"'{text}' is not a seed. Write seeds as 1,2,3.")),
        ];
        var files = new Regex(parsed.GetValue(Files) ?? "", RegexOptions.IgnoreCase);
        return new Protocol(FolderIn(parsed), files, seeds, threads, lanes);
    }
}
