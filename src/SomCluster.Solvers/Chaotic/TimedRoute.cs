namespace SomCluster.Solvers.Chaotic;

/// <summary>A route with its times worked out. It never changes, so a plan is kept by copying references.</summary>
internal sealed class TimedRoute
{
    private readonly WindowTables tables;

    public TimedRoute(WindowTables tables, int[] stops)
    {
        this.tables = tables;
        Stops = stops;
        Calls = new RouteCall[stops.Length + 2];
        var (at, leave) = (0, tables.Opens[0]);
        for (var position = 0; position <= stops.Length; position++)
        {
            var next = position < stops.Length ? stops[position] : 0;
            Calls[position] = new RouteCall(at, leave, 0, tables.Distance[at][next]);
            Distance += tables.Distance[at][next];
            Load += tables.Demand[next];
            (at, leave) = (next, tables.Serve(leave, at, next));
        }

        Feasible = !double.IsNaN(leave) && Load <= tables.Capacity;
        Calls[^1] = new RouteCall(0, leave, tables.Closes[0], 0);
        for (var position = stops.Length; position >= 0; position--)
        {
            var (place, next) = (Calls[position].Place, Calls[position + 1]);
            var latest = next.Latest - tables.Time[place][next.Place] - tables.Service[place];
            Calls[position] = Calls[position] with { Latest = double.MinNative(latest, tables.Closes[place]) };
        }
    }

    public int[] Stops { get; }

    /// <summary>The depot, the stops, and the depot again. A position is an index into these.</summary>
    public RouteCall[] Calls { get; }

    public double Distance { get; }

    public double Load { get; }

    public bool Feasible { get; }

    public ReadOnlySpan<int> Slice(int position, int count) => Stops.AsSpan(position - 1, count);

    /// <summary>The route with other stops in place of so many from a position on.</summary>
    public TimedRoute Replace(int position, int count, ReadOnlySpan<int> others) =>
        new(tables, [.. Stops.AsSpan(0, position - 1), .. others, .. Stops.AsSpan(position - 1 + count)]);

    /// <summary>Whether the windows hold with a stop put in before a position.</summary>
    public bool HasTimeFor(int stop, int position)
    {
        ref readonly var before = ref Calls[position - 1];
        return tables.Reaches(tables.Serve(before.Leave, before.Place, stop), stop, Calls[position]);
    }

    /// <summary>Whether the windows hold with a run of stops put in before a position.</summary>
    public bool HasTimeFor(ReadOnlySpan<int> run, int position)
    {
        var (at, leave) = (Calls[position - 1].Place, Calls[position - 1].Leave);
        return Drive(run, ref at, ref leave) && tables.Reaches(leave, at, Calls[position]);
    }

    /// <summary>Whether the windows hold when the stops from a position on are replaced by these three runs.</summary>
    public bool CanReorder(int position, ReadOnlySpan<int> first, ReadOnlySpan<int> second, ReadOnlySpan<int> third)
    {
        var (at, leave) = (Calls[position - 1].Place, Calls[position - 1].Leave);
        return Drive(first, ref at, ref leave) && Drive(second, ref at, ref leave) && Drive(third, ref at, ref leave)
            && tables.Reaches(leave, at, Calls[position + first.Length + second.Length + third.Length]);
    }

    private bool Drive(ReadOnlySpan<int> stops, ref int at, ref double leave)
    {
        foreach (var stop in stops)
        {
            (at, leave) = (stop, tables.Serve(leave, at, stop));
            if (double.IsNaN(leave))
            {
                return false;
            }
        }

        return true;
    }
}
