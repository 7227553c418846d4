using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using SomCluster.Cluster.Wire;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Experiments;

/// <summary>One solve of an experiment.</summary>
/// <param name="File">The problem's file, as the experiment names it.</param>
/// <param name="Problem">The problem.</param>
/// <param name="ProblemHash">Its SHA-256, as it was read.</param>
/// <param name="Options">The options, with the method's budget where the experiment has none.</param>
internal sealed record PlannedJob(string File, Problem Problem, string ProblemHash, SolveOptions Options)
{
    public static string Version { get; } =
        typeof(PlannedJob).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>A hash of all that decides its result, under which it is archived.</summary>
    public string Key { get; } = Convert.ToHexStringLower(
        SHA256.HashData([.. Encoding.UTF8.GetBytes(Version + ProblemHash), .. OptionsCodec.Encode(Options)]))[..20];

    public Method Method => Methods.Find(Options.Method);

    /// <summary>Whether the clock ends it, so that its result depends on the workers that it has.</summary>
    public bool IsTimed => Options is not { TimeLimit: null, Stall: null };

    /// <summary>The settings that differ from the method's, such as "c=10 delta=0.005".</summary>
    public string Settings => string.Join(' ', Method.Settings
        .Where(setting => Options.Settings.ContainsKey(setting.Name))
        .Select(setting => $"{setting.Name}={(setting is Setting.Document ? "FILE" : Options.Settings[setting.Name])}"));

    public string Budget => string.Join(' ', new (string Name, object? Value)[]
        {
            ("replications", Options.Replications),
            ("iterations", Options.Iterations),
            ("time-limit", Options.TimeLimit?.TotalSeconds),
            ("stall", Options.Stall?.TotalSeconds),
        }
        .Where(part => part.Value is not null)
        .Select(part => $"{part.Name}={part.Value}"));
}
