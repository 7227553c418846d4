using Microsoft.AspNetCore.Http;
using SomCluster.Client.Documents;
using SomCluster.Client.Http;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Api;

/// <summary><c>POST /jobs</c>, within limits that keep a node's memory bounded.</summary>
internal sealed class JobIntake(IJobService jobs, JobRoads roads, long mostBytes) : IDisposable
{
    private const string KeyHeader = ApiClient.KeyHeader;
    private const int LongestKey = 200;
    private const int LargeBytes = 1 << 20;
    private const int MostLargeAtOnce = 4;

    private readonly SemaphoreSlim largeRequests = new(MostLargeAtOnce);

    public async Task SubmitAsync(HttpContext context)
    {
        var key = Key(context.Request);
        var (status, created) = await ReceiveAsync(context, async body =>
        {
            var (problem, options) = JobRequest.Read(body);
            problem = await roads.ApplyAsync(problem, context.RequestAborted);
            return await jobs.SubmitAsync(problem, options, key, context.RequestAborted);
        });
        context.Response.StatusCode = created ? StatusCodes.Status201Created : StatusCodes.Status200OK;
        context.Response.Headers.Location = $"/jobs/{status.Id}";
        await context.Response.WriteAsJsonAsync(JobDocument.Of(status), ApiJson.Readable.JobDocument);
    }

    /// <summary>Reads a request's body and uses it. Only a few large ones are held at once.</summary>
    public async Task<T> ReceiveAsync<T>(HttpContext context, Func<ReadOnlyMemory<byte>, Task<T>> use)
    {
        var request = context.Request;
        RequireRoomFor(request.ContentLength ?? 0);
        var large = request.ContentLength is null or > LargeBytes;
        if (large && !await largeRequests.WaitAsync(TimeSpan.Zero))
        {
            throw new RefusedException(
                Refusal.Unavailable, $"This node is reading {MostLargeAtOnce} large requests. Try again in a moment.");
        }

        try
        {
            return await use(await ReadAsync(request, context.RequestAborted));
        }
        finally
        {
            if (large)
            {
                largeRequests.Release();
            }
        }
    }

    public void Dispose() => largeRequests.Dispose();

    private static string? Key(HttpRequest request) => request.Headers[KeyHeader] switch
    {
        [] => null,
        [{ Length: > 0 and <= LongestKey } key] when !key.AsSpan().ContainsAnyExceptInRange(' ', '~') => key,
        _ => throw new InputException($"{KeyHeader} must be one text of 1 to {LongestKey} ASCII characters."),
    };

    /// <summary>Memory grows with the bytes that arrive, not with the length that the request claims.</summary>
    private async Task<ReadOnlyMemory<byte>> ReadAsync(HttpRequest request, CancellationToken cancellation)
    {
        using var body = new MemoryStream();
        var block = new byte[16 << 10];
        while (await request.Body.ReadAsync(block, cancellation) is > 0 and var length)
        {
            RequireRoomFor(body.Length + length);
            body.Write(block, 0, length);
        }

        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    private void RequireRoomFor(long bytes)
    {
        if (bytes > mostBytes)
        {
            throw new ApiException(
                StatusCodes.Status413PayloadTooLarge,
                $"The request is larger than this node's limit of {mostBytes >> 20} MiB, which --max-request-mib sets.");
        }
    }
}
