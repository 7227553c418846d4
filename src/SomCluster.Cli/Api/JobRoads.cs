using Microsoft.AspNetCore.Http;
using Serilog;
using SomCluster.Cli.Roads;

namespace SomCluster.Cli.Api;

/// <summary>What <c>--roads</c> does for the jobs of a node. Without it, nothing.</summary>
internal sealed class JobRoads(ApiSettings settings, ILogger log) : IDisposable
{
    private const int MostAtOnce = 4;

    private readonly SemaphoreSlim fetching = new(MostAtOnce);

    public bool CanTrace(Problem problem) => settings.Roads is not null && RoadPaths.Suit(problem);

    /// <summary>The problem on roads, if it lacks them. Its matrices count as if the request had brought them.</summary>
    public async Task<Problem> ApplyAsync(Problem problem, CancellationToken stop)
    {
        if (settings.Roads is not { } roads || !RoadMatrices.AreWanted(problem))
        {
            return problem;
        }

        if (RoadMatrices.BytesFor(problem) is var bytes && bytes > settings.MostRequestBytes)
        {
            throw new ApiException(
                StatusCodes.Status413PayloadTooLarge,
                $"The roads between {problem.PlaceCount:N0} places take {bytes >> 20:N0} MiB, and this node's limit is "
                    + $"{settings.MostRequestBytes >> 20} MiB, which --max-request-mib sets.");
        }

        await fetching.WaitAsync(stop);
        try
        {
            return await RoadMatrices.ApplyAsync(problem, roads, stop);
        }
        finally
        {
            fetching.Release();
        }
    }

    /// <summary>Fetches the shapes of a plan's roads, if it can have any.</summary>
    public Task TraceAsync(CheckedPlan plan, CancellationToken stop) =>
        CanTrace(plan.Problem) ? RoadPaths.AddAsync(plan, settings.Roads!, log, stop) : Task.CompletedTask;

    public void Dispose() => fetching.Dispose();
}
