namespace SomCluster.Solvers.Chaotic;

/// <summary>A problem with one depot and one vehicle type, laid out in tables. Place 0 is the depot.</summary>
internal sealed class WindowTables
{
    public WindowTables(Problem problem)
    {
        var type = problem.Fleet[0];
        var places = Enumerable.Range(0, problem.PlaceCount).ToArray();
        double[][] Table(Func<int, int, double> leg) =>
            [.. places.Select(from => places.Select(to => leg(from, to == 0 ? type.EndPlace : to)).ToArray())];
        double[][] Turned(double[][] table) => type.Open || problem.Has(Features.OneWayDistances)
            ? [.. places.Select(to => places.Select(from => table[from][to]).ToArray())]
            : table;

        Distance = Table(problem.Distance);
        Time = problem.Data is { TimeMatrix: [], TimePerDistance: 1 } ? Distance : Table(problem.TravelTime);
        DistanceTo = Turned(Distance);
        TimeTo = Time == Distance ? DistanceTo : Turned(Time);
        Speed = Time[0].Sum() > 0 ? Distance[0].Sum() / Time[0].Sum() : 0;
        Opens = [problem.EarliestDeparture(type), .. problem.Stops.Select(problem.Opens)];
        Closes = [Loosen(problem.LatestEnd(type)), .. problem.Stops.Select(stop => Loosen(problem.Closes(stop)))];
        Service = [.. places.Select(problem.Service)];
        Demand = [0, .. problem.Stops.Select(stop => problem.Demand(stop))];
        Capacity = Loosen(type.CapacityFor(0));
    }

    /// <summary>By the place left, then the place reached.</summary>
    public double[][] Distance { get; }

    /// <summary>By the place reached, then the place left.</summary>
    public double[][] DistanceTo { get; }

    public double[][] Time { get; }

    public double[][] TimeTo { get; }

    /// <summary>The mean distance covered in a unit of time, on the legs from the depot.</summary>
    public double Speed { get; }

    public double[] Opens { get; }

    public double[] Closes { get; }

    public double[] Service { get; }

    public double[] Demand { get; }

    public double Capacity { get; }

    public int PlaceCount => Opens.Length;

    /// <summary>
    /// Drives on to a place and serves it. Returns when the vehicle can leave, or NaN if it came too late: NaN stays
    /// NaN through later calls and fails every comparison.
    /// </summary>
    public double Serve(double leave, int from, int place)
    {
        var arrival = leave + Time[from][place];
        return arrival <= Closes[place] ? double.MaxNative(arrival, Opens[place]) + Service[place] : double.NaN;
    }

    /// <summary>Whether a vehicle that leaves then reaches a call in time for the rest of its route.</summary>
    public bool Reaches(double leave, int from, in RouteCall call) => leave + Time[from][call.Place] <= call.Latest;

    /// <summary>Half of the checker's slack, so that sums taken in another order still pass it.</summary>
    private static double Loosen(double limit) => (limit + Limits.WithSlack(limit)) / 2;
}
