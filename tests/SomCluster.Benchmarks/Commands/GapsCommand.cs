using System.CommandLine;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>One method on a named set of files, against the best known plans.</summary>
internal static class GapsCommand
{
    private static readonly Option<string> Method =
        new("--method") { Description = "The method.", DefaultValueFactory = _ => "auto" };

    private static readonly Option<string[]> Set = new("--set") { Description = "A setting, as name=value." };

    private static readonly Option<string[]> Variant =
        new("--variant") { Description = "Adds a column that differs by this setting, as name=value." };

    private static ISolver[] NoSolvers => [];

    public static Command Create()
    {
        var command = new Command("gaps", "One method on a set of files, against the best known plans.")
        {
            Instances, SetName, Method, Set, Variant, Seconds, Iterations, Threads, Lanes, Seeds, Files, Executable, Beside,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        var protocol = ProtocolIn(parsed);
        var set = InstanceSet.Named(parsed.GetRequiredValue(SetName));
        var settings = parsed.GetValue(Set) ?? [];
        var iterations = parsed.GetValue(Iterations);
        var seconds = parsed.GetValue(Seconds) ?? (iterations is null ? set.Seconds : null);
        var options = new SolveOptions
        {
            Method = parsed.GetRequiredValue(Method),
            Threads = protocol.Threads,
            TimeLimit = seconds is { } limit ? TimeSpan.FromSeconds(limit) : null,
            Iterations = iterations,
        };

        ISolver Contender(string name, string[] assignments)
        {
            var own = options with { Settings = Settings.Parse(assignments) };
            return parsed.GetValue(Executable) is { } program
                ? new CommandSolver(name, program.FullName, own)
                : new LibrarySolver(name, own, protocol.Lanes);
        }

        ISolver[] solvers =
        [
            Contender(options.Method, settings),
            .. (parsed.GetValue(Variant) ?? []).Select(variant => Contender(variant, [.. settings, variant])),
            .. parsed.GetValue(Beside) is { } other
                ? [new CommandSolver("the other build", other.FullName, options)]
                : NoSolvers,
        ];
        var budget = (seconds is null ? "" : $"{seconds} s, ")
            + (iterations is null ? "" : $"{iterations:N0} iterations, ");
        var caption = $"`{string.Join(" --set ", [options.Method, .. settings])}` on {set.Name}: {budget}{protocol}.";
        GapTable.Print(caption, protocol, protocol.Select(set.In(protocol.Folder)), solvers);
    }
}
