using System.Security.Cryptography;
using Microsoft.Extensions.Caching.Memory;
using SomCluster.Formats.Json;

namespace SomCluster.Cli.Api;

/// <summary>
/// Reads the problem in a request and puts it on roads. It remembers recent ones by their hash, because a planner who
/// edits a plan sends the same problem with every change.
/// </summary>
/// <param name="roads">The node's road server.</param>
/// <param name="mostBytes">Roughly the memory that they may take together.</param>
internal sealed class RecentProblems(JobRoads roads, long mostBytes) : IDisposable
{
    private const int BytesOfAnyProblem = 64 << 10;

    private static readonly TimeSpan Idle = TimeSpan.FromMinutes(10);

    private readonly MemoryCache cache = new(new MemoryCacheOptions { SizeLimit = mostBytes });

    public async Task<Problem> ReadAsync(ReadOnlyMemory<byte> json, CancellationToken stop) =>
        (await cache.GetOrCreateAsync(Convert.ToHexString(SHA256.HashData(json.Span)), async entry =>
        {
            var problem = await roads.ApplyAsync(ProblemJson.Read(json, "problem"), stop);
            var matrices = 2L * sizeof(double) * problem.Data.DistanceMatrix.Length * (1 + problem.Data.Profiles.Length);
            entry.SetSize(BytesOfAnyProblem + json.Length + matrices).SetSlidingExpiration(Idle);
            return problem;
        }))!;

    public void Dispose() => cache.Dispose();
}
