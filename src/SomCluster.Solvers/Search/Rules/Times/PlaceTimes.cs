namespace SomCluster.Solvers.Search;

/// <summary>
/// When places are open, with the slack added, and counted from the fleet's earliest departure so that timestamps keep
/// their precision. The last entry of each column is for the open end of a route.
/// </summary>
internal sealed class PlaceTimes
{
    private readonly Problem problem;
    private readonly double origin;
    private TimeWindow[][]? windows;

    public PlaceTimes(Problem problem)
    {
        this.problem = problem;
        origin = problem.Fleet.Min(problem.EarliestDeparture);
        Opens = Column(place => Earliest(problem.Opens(place)), 0);
        Closes = Column(place => Latest(problem.Closes(place)), double.PositiveInfinity);
        Release = problem.Has(Features.ReleaseTimes) ? Column(place => Earliest(problem.Release(place)), 0) : [];
    }

    public double[] Opens { get; }

    public double[] Closes { get; }

    /// <summary>Empty where there are no release times.</summary>
    public double[] Release { get; }

    public TimeWindow[][] Windows => windows ??= Column(place => Of(problem.Windows(place)), Of([]));

    public double Earliest(double time) => time - origin;

    public double Latest(double time) => Vehicle.Slack(time) - origin;

    /// <summary>The same windows on this clock. None at all means one that is always open.</summary>
    public TimeWindow[] Of(IReadOnlyList<TimeWindow> given) => given.Count == 0
        ? [new(0, double.PositiveInfinity)]
        : [.. given.Select(window => new TimeWindow(Earliest(window.Opens), Latest(window.Closes)))];

    private T[] Column<T>(Func<int, T> value, T last) => [.. Enumerable.Range(0, problem.PlaceCount).Select(value), last];
}
