using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Cluster.Wire;
using SomCluster.Formats;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Experiments;

/// <summary>
/// Reads an experiment's options as the line of <c>solve</c> that they stand for, so both take the same ones in the same
/// way. A problem that several jobs share is read once.
/// </summary>
/// <param name="call">The experiment's own command line.</param>
/// <param name="folder">What its files are relative to.</param>
internal sealed class SolveLine(Invocation call, string folder)
{
    private static readonly Command ProblemLine = new("problem");
    private static readonly Command JobLine = new("job");
    private static readonly ProblemOptions ProblemOptions = new(ProblemLine);
    private static readonly JobOptions JobOptions = new(JobLine);

    private readonly Dictionary<string, (ProblemReading Reading, string Hash)> problems = [];

    /// <summary>The options' names without their dashes. Seeds and threads are the experiment's to give.</summary>
    public static string[] Keys { get; } =
        [.. ProblemLine.Options.Concat(JobLine.Options).Select(option => option.Name[2..]).Except(["seed", "threads"])];

    public static bool IsRepeatable(string key) => Find(ProblemLine, key) is Option<string[]>;

    /// <summary>A job for each seed.</summary>
    /// <exception cref="InputException">A file, an option or a setting is wrong, or the method does not fit.</exception>
    public PlannedJob[] Plan(string file, Choice choice, long[] seeds)
    {
        var (reading, hash) = Read(file, choice);
        var method = Methods.Find(choice.TextOf("method") ?? new SolveOptions().Method);
        var line = Parse(JobLine, [.. Arguments(JobLine, choice), .. Settings(method, choice)]);
        var options = JobOptions.WithInitial(JobOptions.Read(line), line, reading) with { AllTelemetry = true };
        options = new JobRun(reading.Problem, options).Options;
        return [.. seeds.Select(seed => new PlannedJob(file, reading.Problem, hash, options with { Seed = seed }))];
    }

    private static Option? Find(Command command, string key) =>
        command.Options.FirstOrDefault(option => option.Name == $"--{key}");

    private (ProblemReading Reading, string Hash) Read(string file, Choice choice)
    {
        string[] arguments = [.. Arguments(ProblemLine, choice), "--", Path.Combine(folder, file)];
        var key = string.Join('\n', arguments);
        if (!problems.TryGetValue(key, out var known))
        {
            var reading = ProblemOptions.Read(Parse(ProblemLine, arguments), hasRoads: false);
            problems[key] = known = (reading, ProblemCodec.Hash(ProblemCodec.Encode(reading.Problem)));
        }

        return known;
    }

    private Invocation Parse(Command command, string[] arguments)
    {
        var line = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return line.Errors is [var error, ..] ? throw new InputException(error.Message) : call with { Line = line };
    }

    private IEnumerable<string> Arguments(Command command, Choice choice) => choice.Values
        .Where(pair => !pair.Value.IsNull)
        .SelectMany(pair => Find(command, pair.Key) switch
        {
            null => [],
            Flag flag => pair.Value.Value.Switch() ? [flag.Name] : [],
            var option => pair.Value.Items.SelectMany(item => new[]
            {
                option.Name, option.HelpName is "FILE" or "PLAN" ? Path.Combine(folder, item.Text) : item.Text,
            }),
        });

    private IEnumerable<string> Settings(Method method, Choice choice)
    {
        foreach (var (key, value) in choice.Values.Where(pair => !pair.Value.IsNull))
        {
            if (key.StartsWith(Choice.SettingPrefix, StringComparison.Ordinal))
            {
                var name = key[Choice.SettingPrefix.Length..];
                var isFile = method.Settings.Any(setting => setting is Setting.Document && setting.Name == name);
                yield return "--set";
                yield return $"{name}={(isFile ? Path.Combine(folder, value.Text) : value.Text)}";
            }
        }
    }
}
