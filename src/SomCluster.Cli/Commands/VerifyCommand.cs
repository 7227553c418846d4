using System.CommandLine;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Formats;
using SomCluster.Routing.Replanning;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster verify FILE PLAN</c>.</summary>
internal sealed class VerifyCommand : Subcommand
{
    private readonly ProblemOptions problemOptions;
    private readonly RoadOptions roadOptions;
    private readonly InitialOptions initial;
    private readonly OutputOptions outputOptions;
    private readonly LogOptions logOptions;
    private readonly Argument<string> plan = new("PLAN") { Description = "The plan: .sol, .tour, .json, .csv or .xlsx." };

    public VerifyCommand()
        : base("verify", "Recompute a plan's cost, name every rule that it breaks, and write it again.")
    {
        problemOptions = new ProblemOptions(this);
        roadOptions = new RoadOptions(this);
        Add(plan);
        initial = new InitialOptions(this, "List the changes since this earlier plan.");
        outputOptions = new OutputOptions(this, ofJob: false);
        logOptions = new LogOptions(this);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        using var roads = roadOptions.Connect(call);
        var delivery =
            outputOptions.Read(call, [.. problemOptions.Files(call).Append(initial.Path(call)).OfType<string>()]);
        delivery.WritesAnyPlan = true;
        var read = await call.ReadingAsync(() => problemOptions.Read(call, roads is not null));
        OutputOptions.Spare(delivery, read.FleetMatrices);
        delivery.Check(read.Problem);
        var problem = roads is null ? read.Problem : await roads.ApplyAsync(read.Problem);
        var result = await call.ReadingAsync(() => Judge(call, read, problem));
        await (roads?.TraceAsync(result.Plan, delivery.Files) ?? Task.CompletedTask);
        return delivery.Deliver(result, (summary, verdict) => summary.WriteVerdict(verdict.Plan, verdict.Notes));
    }

    private SolveResult Judge(Invocation call, ProblemReading read, Problem problem)
    {
        var reading = PlanFile.Read(call[plan], problem, former: read.Former);
        call.Log.Notices(reading.Notices);
        var (earlier, now) = (initial.Read(call, read)?.Stated, initial.Now(call, read) ?? reading.Now);
        var verdict = earlier is null
            ? (reading with { Now = now }).Check(problem)
            : Review.Of(problem, reading.Plan, earlier, now).Plan;
        string[] notes = Disagreement(reading.StatedCost, verdict.Cost) is { } note ? [note] : [];
        return new SolveResult(verdict) { Notes = [.. notes, .. ReplanNotes.Of(verdict)] };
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
