using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Basics;

/// <summary>
/// The processor time of the calling thread, which stands still while other work has the core. Windows counts that only
/// in steps of 16 ms, so there it is the wall clock.
/// </summary>
internal static unsafe class ThreadClock
{
    /// <summary>CLOCK_THREAD_CPUTIME_ID.</summary>
    private static readonly int Id = OperatingSystem.IsMacOS() ? 16 : 3;

    private static readonly delegate* unmanaged<int, long*, int> GetTime =
        Environment.Is64BitProcess && (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
        && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "clock_gettime", out var function)
            ? (delegate* unmanaged<int, long*, int>)function
            : null;

    /// <summary>Only the difference between two readings on one thread has a meaning.</summary>
    public static double Seconds
    {
        get
        {
            var time = stackalloc long[2];
            return GetTime is not null && GetTime(Id, time) == 0
                ? time[0] + time[1] / 1e9
                : (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;
        }
    }
}
