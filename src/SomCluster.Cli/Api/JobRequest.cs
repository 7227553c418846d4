using SomCluster.Formats;
using SomCluster.Formats.Json;

namespace SomCluster.Cli.Api;

/// <summary>
/// The body of <c>POST /jobs</c>: a JSON problem alone, or an object with the problem, its options and a plan to start
/// from. Nothing in it is ever taken for the name of a file.
/// </summary>
internal static class JobRequest
{
    private const string ProblemKey = "problem";
    private const string OptionsKey = "options";
    private const string InitialKey = "initial";

    private static readonly string[] Keys = [ProblemKey, OptionsKey, InitialKey];

    /// <exception cref="InputException">The request is wrong.</exception>
    public static (Problem Problem, SolveOptions Options) Read(ReadOnlyMemory<byte> body)
    {
        var parts = new RequestParts(body, Keys);
        if (!parts.HasKnownKey)
        {
            return (ReadProblem(parts.Whole), new SolveOptions());
        }

        var problemPart = parts[ProblemKey]
            ?? throw new InputException("The request has no 'problem'. Send { \"problem\": {...}, \"options\": {...} }.");
        parts.RefuseOtherKeys();
        var problem = ReadProblem(problemPart);
        var options = parts[OptionsKey] is { } optionsPart ? OptionsJson.Read(optionsPart, problem) : new();
        var initial = parts[InitialKey] is { } planPart
            ? PlanFile.Read(planPart, InitialKey, problem, lenient: true)
            : null;
        return options.Replans
            ? (problem, options with { InitialPlan = initial?.Stated })
            : (problem, options with { Initial = initial?.Plan });
    }

    private static Problem ReadProblem(ReadOnlyMemory<byte> json) => ProblemJson.Read(json, ProblemKey);
}
