namespace SomCluster.Routing.Checking;

/// <summary>
/// When a vehicle may leave to drive the head of a route through one choice of windows. Times are counted back to the
/// departure by taking off the time that the vehicle has been busy, so large clock values are never added up.
/// </summary>
/// <param name="Unhindered">The first departure that never has to wait. An earlier one is ready no sooner.</param>
/// <param name="Latest">The last departure that makes nothing late, or later than it must be.</param>
/// <param name="Faults">How many windows and limits it misses even so.</param>
/// <param name="Lateness">By how much it misses those windows in all.</param>
internal readonly record struct Departures(double Unhindered, double Latest, int Faults = 0, double Lateness = 0)
{
    public static Departures From(double earliest) => new(earliest, double.PositiveInfinity);

    /// <summary>Those that also start something in this window, after being busy for so long.</summary>
    public Departures Through(TimeWindow window, double busy)
    {
        var start = double.MaxNative(Unhindered + busy, window.Opens);
        var late = Limits.Exceeds(start, window.Closes);
        return new Departures(
            double.MaxNative(Unhindered, window.Opens - busy),
            double.MinNative(Latest, window.Closes - busy),
            late ? Faults + 1 : Faults,
            late ? Lateness + (start - window.Closes) : Lateness);
    }

    /// <summary>The earliest of them that waits least, but none before this time.</summary>
    public double Best(double earliest) => Math.Max(earliest, Math.Min(Unhindered, Latest));

    /// <summary>Below zero when these miss less than the others.</summary>
    public int CompareFaults(Departures other) => (Faults, Lateness).CompareTo((other.Faults, other.Lateness));
}
