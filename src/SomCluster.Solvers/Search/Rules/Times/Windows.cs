using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>Looks up a time in rising windows.</summary>
internal static class Windows
{
    /// <summary>The first moment from this time on that is in a window; infinity when all have closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double EarliestFrom(this TimeWindow[] windows, double time)
    {
        foreach (var window in windows)
        {
            if (time <= window.Closes)
            {
                return double.MaxNative(time, window.Opens);
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>The last moment up to this time that is in a window; minus infinity when none has opened.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LatestBy(this TimeWindow[] windows, double time)
    {
        var start = double.NegativeInfinity;
        foreach (var window in windows)
        {
            start = time < window.Opens ? start : double.MinNative(time, window.Closes);
        }

        return start;
    }
}
