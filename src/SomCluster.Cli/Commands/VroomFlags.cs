using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Cli.Vroom;

namespace SomCluster.Cli.Commands;

/// <summary>VROOM's flags. As there, each may be repeated, and the last value counts.</summary>
internal sealed class VroomFlags
{
    private const int UsualThreads = 4;

    private readonly Option<string[]> input = Valued("--input", "-i", "FILE", "Read this file, not standard input.");
    private readonly Option<string[]> output = Valued("--output", "-o", "FILE", "Write this file, not standard output.");
    private readonly Option<string[]> limit = Valued("--limit", "-l", "SECONDS", "The time for loading and solving.");
    private readonly Option<string[]> threads =
        Valued("--threads", "-t", "N", $"Cores to use; {UsualThreads} by default.");
    private readonly Option<string[]> explore =
        Valued("--explore", "-x", "0..5", "With no limit, each level below 5 halves the time.");
    private readonly Option<bool> geometry = Switch("--geometry", "-g", "Add each route's shape and distance.");
    private readonly Option<bool> chooseEta =
        Switch("--choose-eta", "-c", "Time the given steps, and report violations.");
    private readonly Option<string[]> router =
        Valued("--router", "-r", "NAME", "osrm (the default), ors, valhalla, or straight for great circles.");
    private readonly Option<string[]> host = Valued("--host", "-a", "PROFILE:HOST", "A profile's routing server.");
    private readonly Option<string[]> port = Valued("--port", "-p", "PROFILE:PORT", "Its port; 5000 by default.");
    private readonly Option<bool> version = Switch("--version", "-v", "Show the version of VROOM that this follows.");

    /// <summary>It adds a move to VROOM's search, and changes nothing in what an answer means.</summary>
    private readonly Option<bool> tspFix = new("--apply-tsp-fix", "-f") { Hidden = true };

    public VroomFlags(Command command)
    {
        Option[] options =
            [input, output, limit, threads, explore, geometry, chooseEta, router, host, port, version, tspFix];
        Array.ForEach(options, command.Add);
    }

    public bool AsksForVersion(Invocation call) => call[version];

    public string? InputPath(Invocation call) => Last(call, input)?.Text;

    public string? OutputPath(Invocation call) => Last(call, output)?.Text;

    public VroomOptions Read(Invocation call) => new()
    {
        PlanMode = call[chooseEta],
        Geometry = call[geometry],
        Threads = Math.Min(Last(call, threads)?.Count(1) ?? UsualThreads, Environment.ProcessorCount),
        Level = Math.Min(Last(call, explore)?.Count(0) ?? int.MaxValue, VroomOptions.HighestLevel),
        Limit = Last(call, limit)?.Seconds(),
    };

    public RouterFlags Router(Invocation call) => new(Last(call, router)?.Text ?? "", call[host], call[port], call.Log);

    private static Option<string[]> Valued(string name, string letter, string placeholder, string description) =>
        new(name, letter) { HelpName = placeholder, Description = description };

    private static Option<bool> Switch(string name, string letter, string description) =>
        new(name, letter) { Description = description };

    /// <summary>An empty value counts as none.</summary>
    private static OptionValue? Last(Invocation call, Option<string[]> option) =>
        call.Line.GetResult(option)?.Tokens is [.., { Value: { Length: > 0 } text }] ? new(option.Name, text) : null;
}
