using System.Diagnostics;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Roads;

/// <summary>What <c>--roads</c> does for one run of <c>solve</c> or <c>verify</c>.</summary>
internal sealed class CommandRoads(Invocation call, RoadService roads) : IDisposable
{
    /// <summary>A request to stop asks for the plan, which is still worth a moment for its picture.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    /// <summary>The time that <see cref="ApplyAsync"/> took, which is no part of a time limit.</summary>
    public TimeSpan Fetching { get; private set; }

    /// <summary>The problem with the distances and times of the roads.</summary>
    public async Task<Problem> ApplyAsync(Problem problem)
    {
        if (!RoadMatrices.HasLatitudes(problem))
        {
            throw new InputException("--roads needs each place's latitude and longitude, and this problem has "
                + (problem.HasCoordinates ? "points on a plane. If they are degrees, call them so." : "no coordinates."));
        }

        if (!RoadMatrices.AreWanted(problem))
        {
            call.Log.Warning("The problem has a matrix of its own, so --roads gives only the roads' shapes");
            return problem;
        }

        var clock = Stopwatch.StartNew();
        var onRoads = await RoadMatrices.ApplyAsync(problem, roads, call.Stop);
        Fetching = clock.Elapsed;
        foreach (var warning in onRoads.Data.Warnings.Except(problem.Data.Warnings))
        {
            call.Log.Warning("{Warning:l}", warning);
        }

        return onRoads;
    }

    /// <summary>Fetches the shapes of a plan's roads, if any of these files would show them.</summary>
    public async Task TraceAsync(CheckedPlan plan, IEnumerable<string> files)
    {
        if (files.Any(file => RoadPaths.AreShown(file, plan.Problem)))
        {
            using var abandon = new CancellationTokenSource();
            using var stopping = call.Stop.Register(() => abandon.CancelAfter(Grace));
            await RoadPaths.AddAsync(plan, roads, call.Log, abandon.Token);
        }
    }

    public void Dispose() => roads.Dispose();
}
