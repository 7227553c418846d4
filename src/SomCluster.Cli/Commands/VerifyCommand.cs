using System.CommandLine;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Formats;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster verify FILE PLAN</c>.</summary>
internal sealed class VerifyCommand : Subcommand
{
    private readonly ProblemOptions problemOptions;
    private readonly RoadOptions roadOptions;
    private readonly LogOptions logOptions;
    private readonly Argument<string> plan = new("PLAN") { Description = "The plan: .sol, .tour, .json or .csv." };
    private readonly Flag json = new("--json", "Print the verdict as one JSON object.");

    public VerifyCommand()
        : base("verify", "Recompute a plan's cost, and name every rule that it breaks.")
    {
        problemOptions = new ProblemOptions(this);
        roadOptions = new RoadOptions(this);
        Add(plan);
        Add(json);
        logOptions = new LogOptions(this);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        using var roads = roadOptions.Connect(call);
        var read = await call.ReadingAsync(() => problemOptions.Read(call, roads is not null));
        var problem = roads is null ? read.Problem : await roads.ApplyAsync(read.Problem);
        var reading = await call.ReadingAsync(() => PlanFile.Read(call[plan], problem, former: read.Former));
        call.Log.Notices(reading.Notices);
        var verdict = PlanChecker.Check(problem, reading.Plan);
        string[] notes = Disagreement(reading.StatedCost, verdict.Cost) is { } note ? [note] : [];
        if (call[json])
        {
            ResultJson.Write(call.Terminal.Out, new SolveResult(verdict) { Notes = notes });
        }
        else
        {
            using var text = call.Terminal.OpenText();
            new PlanSummary(text, call.Terminal.Width).WriteVerdict(verdict, notes);
        }

        return verdict.Feasible ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>Files state their cost to two decimals or so, which is no disagreement.</summary>
    private static string? Disagreement(double? stated, double cost)
    {
        if (stated is not { } claim || !(Math.Abs(claim - cost) > 0.01 + Limits.Noise(cost)))
        {
            return null;
        }

        // Solvers that work in whole numbers scale each leg and round it, and print the sum as it is.
        var scale = Array.Find([10, 100, 1000, 10_000, 0.01], each => Math.Abs(claim / each - cost) <= 1e-5 * cost);
        return scale > 0 && double.IsFinite(cost)
            ? $"The plan's file has the same cost on another scale: {Figures.Of(claim)} is {scale:#,0.##} times it."
            : $"The plan's file states a cost of {Figures.Of(claim)}, but it costs {Figures.Of(cost)}. "
                + "Its author may have used another --rounding, objective or scale.";
    }
}
