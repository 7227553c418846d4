using System.CommandLine;
using SomCluster.Formats;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Options;

/// <summary>The options that say how to solve, and for how long.</summary>
internal sealed class JobOptions
{
    public const int MostThreads = 4096;

    private readonly TextOption method = new("--method", "NAME", "One of the methods below; auto by default.");
    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "Change a setting of the method. Repeatable.",
    };

    private readonly TextOption seed = new("--seed", "N", "The seed of all random choices; 1 by default.");
    private readonly TextOption threads = new("--threads", "N", "How many cores to use here; all by default.");
    private readonly InitialOptions initial;
    private readonly TextOption upset = new("--upset", "COST", "Change that plan only where a change saves this much.");
    private readonly TextOption timeLimit = new("--time-limit", "SECONDS", "End the whole command by this time.");
    private readonly TextOption replications = new("--replications", "N", "End after this many replications.");
    private readonly TextOption iterations = new("--iterations", "N", "End after this many iterations.");
    private readonly TextOption stall = new("--stall", "SECONDS", "End after this long with no better plan.");

    public JobOptions(Command command)
    {
        Option[] options = [method, set, seed, threads, timeLimit, replications, iterations, stall];
        Array.ForEach(options, command.Add);
        initial = new InitialOptions(command, "Start from this plan, repaired if need be.");
        command.Add(upset);
    }

    public Option MethodOption => method;

    public bool NamesThreads(Invocation call) => call[threads] is not null;

    public string? InitialPath(Invocation call) => initial.Path(call);

    /// <summary>The files that the settings name.</summary>
    public IEnumerable<string> Files(Invocation call)
    {
        var chosen = Chosen(call);
        return Pairs(call).Where(pair => IsDocument(chosen, pair.Key)).Select(pair => pair.Value);
    }

    /// <summary>All that can be read without the problem.</summary>
    public SolveOptions Read(Invocation call)
    {
        var chosen = Chosen(call);
        var defaults = new SolveOptions();
        return new SolveOptions
        {
            Method = chosen.Name,
            Settings = Pairs(call).ToDictionary(
                pair => pair.Key,
                pair => IsDocument(chosen, pair.Key) ? SmallFile.Read(pair.Value, $"--set {pair.Key}") : pair.Value),
            Seed = call[seed]?.Whole(long.MinValue) ?? defaults.Seed,
            Threads = call[threads]?.Count(1, MostThreads),
            TimeLimit = call[timeLimit]?.Seconds(),
            Replications = call[replications]?.Count(1),
            Iterations = call[iterations]?.Whole(1),
            Stall = call[stall]?.Seconds(),
            Upset = call[upset]?.Amount(),
        };
    }

    /// <summary>The options with the plan to start from, and with the time of a replan.</summary>
    public SolveOptions WithInitial(SolveOptions options, Invocation call, ProblemReading read)
    {
        var reading = initial.Read(call, read);
        options = options with { Now = initial.Now(call, read) };
        var ordersChanged = reading?.Stated.Routes.Sum(route => route.Steps.Count(step => !step.IsBreak))
            > reading?.Plan.Routes.Sum(route => route.Stops.Length) || reading?.Plan.Missing(read.Problem) is [_, ..];
        if (ordersChanged && !options.Replans)
        {
            call.Log.Information("Any stop may move. If drivers have this plan, add --now TIME to change it little");
        }

        return !options.Replans ? options with { Initial = reading?.Plan ?? read.Initial }
            : reading is not null ? options with { InitialPlan = reading.Stated }
            : throw new InputException(
                $"{(options.Now is null ? upset.Name : "--now")} needs --initial PLAN, the plan that the drivers have.");
    }

    private static bool IsDocument(Method method, string name) =>
        method.Settings.Any(setting => setting is Setting.Document && setting.Name == name);

    private Method Chosen(Invocation call) => Methods.Find(call[method]?.Text ?? new SolveOptions().Method);

    private Dictionary<string, string> Pairs(Invocation call)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var text in call[set])
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
            {
                throw new OptionValue(set.Name, text).Refusal("NAME=VALUE");
            }

            if (!pairs.TryAdd(name, value))
            {
                throw new InputException($"{set.Name} gives '{name}' more than once.");
            }
        }

        return pairs;
    }
}
