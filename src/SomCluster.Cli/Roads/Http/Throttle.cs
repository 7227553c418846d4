using System.Diagnostics;

namespace SomCluster.Cli.Roads;

/// <summary>Keeps a few requests in flight, and only one for a while after the server has shown that it is busy.</summary>
internal sealed class Throttle : IDisposable
{
    public const int MostInFlight = 4;

    private static readonly TimeSpan Caution = TimeSpan.FromMinutes(1);

    private readonly SemaphoreSlim slots = new(MostInFlight);
    private readonly SemaphoreSlim queue = new(1);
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

    /// <summary>Runs a request with all its tries, so that later ones cannot starve it.</summary>
    public async Task<T> RunAsync<T>(Func<Task<T>> request, CancellationToken stop)
    {
        var held = 0;
        try
        {
            await queue.WaitAsync(stop);
            try
            {
                for (; held < (PauseLeft > -Caution ? MostInFlight : 1); held++)
                {
                    await slots.WaitAsync(stop);
                }
            }
            finally
            {
                queue.Release();
            }

            return await request();
        }
        finally
        {
            for (; held > 0; held--)
            {
                slots.Release();
            }
        }
    }

    /// <summary>Waits until the pause that the server asked for is over.</summary>
    public async Task PauseAsync(CancellationToken stop)
    {
        while (PauseLeft is { Ticks: > 0 } left)
        {
            await Task.Delay(left + TimeSpan.FromMilliseconds(1), stop);
        }
    }

    public void Dispose()
    {
        slots.Dispose();
        queue.Dispose();
    }
}
