namespace SomCluster.Solvers.Chaotic;

/// <summary>The feasible routes that the chaotic search works on, and where each stop is on them.</summary>
internal sealed class TimedPlan
{
    private readonly (int Route, int Position)[] where;

    public TimedPlan(WindowTables tables, TimedRoute[] routes)
    {
        Tables = tables;
        where = new (int, int)[tables.PlaceCount];
        Reset(routes);
    }

    public WindowTables Tables { get; }

    /// <summary>None is empty. Moves write into this array, so copy it to keep it.</summary>
    public TimedRoute[] Routes { get; private set; } = [];

    public double Distance => DistanceOf(Routes);

    public static double DistanceOf(TimedRoute[] routes)
    {
        var distance = 0.0;
        foreach (var route in routes)
        {
            distance += route.Distance;
        }

        return distance;
    }

    public (int Route, int Position) Find(int stop) => where[stop];

    public void Reset(TimedRoute[] routes)
    {
        Routes = [.. routes.Where(route => route.Stops.Length > 0)];
        for (var index = 0; index < Routes.Length; index++)
        {
            Set(index, Routes[index]);
        }
    }

    public void Apply(in RunSwap move)
    {
        var (index, position) = where[move.Stop];
        var (own, other) = (Routes[index], Routes[move.OtherRoute]);
        var leaving = own.Slice(position, move.Count);
        var coming = other.Slice(move.OtherPosition, move.OtherCount);
        if (own != other)
        {
            Set(index, own.Replace(position, move.Count, coming));
            Set(move.OtherRoute, other.Replace(move.OtherPosition, move.OtherCount, leaving));
        }
        else if (position < move.OtherPosition)
        {
            Set(index, Swap(own, position, leaving, move.OtherPosition, coming));
        }
        else
        {
            Set(index, Swap(own, move.OtherPosition, coming, position, leaving));
        }

        if (Routes[index].Stops.Length == 0)
        {
            Reset(Routes);
        }
    }

    private static TimedRoute Swap(
        TimedRoute route, int earlyAt, ReadOnlySpan<int> early, int lateAt, ReadOnlySpan<int> late)
    {
        var between = route.Slice(earlyAt + early.Length, lateAt - earlyAt - early.Length);
        return route.Replace(earlyAt, lateAt + late.Length - earlyAt, [.. late, .. between, .. early]);
    }

    private void Set(int index, TimedRoute route)
    {
        Routes[index] = route;
        for (var position = 1; position <= route.Stops.Length; position++)
        {
            where[route.Stops[position - 1]] = (index, position);
        }
    }
}
