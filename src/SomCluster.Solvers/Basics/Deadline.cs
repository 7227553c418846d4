using System.Diagnostics;

namespace SomCluster.Solvers.Basics;

/// <summary>Tells running work when to stop and return the best that it has.</summary>
internal readonly struct Deadline(double seconds, CancellationToken cancellation = default)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public static Deadline None => new(double.PositiveInfinity);

    public double Elapsed => (double)(Stopwatch.GetTimestamp() - started) / Stopwatch.Frequency;

    /// <summary>A deadline so many seconds from now, or this one if that is sooner.</summary>
    public Deadline Within(double more) => new(Math.Min(more, seconds - Elapsed), cancellation);

    public bool Passed => cancellation.IsCancellationRequested || (double.IsFinite(seconds) && Elapsed >= seconds);
}
