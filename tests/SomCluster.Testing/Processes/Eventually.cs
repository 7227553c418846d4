using System.Diagnostics;

namespace SomCluster.Testing;

/// <summary>Waits on conditions.</summary>
internal static class Eventually
{
    /// <summary>Generous, since only a failing test ever waits this long.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(3);

    public static Task TrueAsync(string what, Func<bool> condition) =>
        TrueAsync(what, () => Task.FromResult(condition()));

    public static async Task TrueAsync(string what, Func<Task<bool>> condition, TimeSpan? patience = null)
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            if (clock.Elapsed > (patience ?? Patience))
            {
                throw new TimeoutException($"Gave up waiting until {what}.");
            }

            await Task.Delay(50);
        }
    }
}
