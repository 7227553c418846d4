using System.Diagnostics;

namespace SomCluster.Cli.Roads;

/// <summary>Keeps a few requests in flight, and only one for a while after the server has shown that it is busy.</summary>
internal sealed class Throttle : IDisposable
{
    public const int MostInFlight = 4;

    private static readonly TimeSpan Caution = TimeSpan.FromMinutes(1);

    private readonly SemaphoreSlim few = new(MostInFlight);
    private readonly SemaphoreSlim one = new(1);
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan resumeAt = -Caution;

    /// <summary>The time until requests may go again; negative once they may.</summary>
    private TimeSpan PauseLeft
    {
        get
        {
            lock (gate)
            {
                return resumeAt - clock.Elapsed;
            }
        }
    }

    /// <summary>Holds back every request for this long, and then lets them go one by one.</summary>
    public void Slow(TimeSpan pause)
    {
        lock (gate)
        {
            resumeAt = new[] { resumeAt, clock.Elapsed + pause }.Max();
        }
    }

    public async Task<T> RunAsync<T>(Func<Task<T>> send, CancellationToken stop)
    {
        var turns = PauseLeft > -Caution ? one : few;
        await turns.WaitAsync(stop);
        try
        {
            while (PauseLeft is { Ticks: > 0 } left)
            {
                await Task.Delay(left + TimeSpan.FromMilliseconds(1), stop);
            }

            return await send();
        }
        finally
        {
            turns.Release();
        }
    }

    public void Dispose()
    {
        few.Dispose();
        one.Dispose();
    }
}
