using SomCluster.Routing.Model;

namespace SomCluster.Solvers.Tests;

/// <summary>Seeded problems in which each rule is on or off by chance.</summary>
internal sealed class MixedProblems
{
    private readonly Random random;
    private readonly int depots;
    private readonly int places;
    private readonly int loads;
    private readonly int scale;

    private MixedProblems(int seed, int stops)
    {
        random = new Random(seed);
        depots = Chance(0.4) ? 2 : 1;
        places = depots + (stops > 0 ? stops : random.Next(1, 8));
        loads = random.Next(3);
        scale = 1 + stops / 6;
    }

    /// <summary>A problem of so many stops, or of 1 to 7.</summary>
    public static Problem Make(int seed, int stops = 0) => new MixedProblems(seed, stops).Data().Build();

    private ProblemData Data()
    {
        var objective = (Objective)Math.Max(0, random.Next(-2, 3));
        var opens = Chance(0.5) ? Column(place => place < depots ? 0 : random.Next(150)) : [];
        var (oneWay, gaps) = (Chance(0.25), Chance(0.3));
        return new ProblemData
        {
            Ids = [.. Enumerable.Range(0, places).Select(place => $"{place}")],
            DepotCount = depots,
            X = Column(_ => random.Next(100)),
            Y = Column(_ => random.Next(100)),
            Rounding = (Rounding)random.Next(3),
            DistanceMatrix = oneWay ? Matrix(gaps ? 0.1 : 0) : [],
            TimeMatrix = oneWay && Chance(0.5) ? Matrix(0) : [],
            LoadNames = [.. Enumerable.Range(0, loads).Select(kind => $"load{kind}")],
            Demands = [.. Enumerable.Range(0, loads).Select(_ => Column(place => place < depots ? 0 : random.Next(10)))],
            Opens = opens,
            Closes = [.. opens.Select((time, place) => place < depots ? 500 : time + random.Next(60, 250))],
            Service = Chance(0.5) ? Column(place => place < depots ? 0 : random.Next(15)) : [],
            Penalties = objective != Objective.Longest && Chance(0.4) ? Column(_ => Sometimes(0.5, 0, 200)) : [],
            Fleet = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Type())],
            VehicleLimit = Chance(0.2) ? scale * random.Next(1, 4) : VehicleType.Unlimited,
            Objective = objective,
            AllowUnserved = Chance(0.3),
        };
    }

    private VehicleType Type() => new()
    {
        Count = Chance(0.2) ? VehicleType.Unlimited : scale * random.Next(1, 4),
        Capacity = [.. Enumerable.Range(0, loads).Select(_ => (double)random.Next(8, 30))],
        FixedCost = Chance(0.5) ? random.Next(100) : 0,
        CostPerDistance = Chance(0.5) ? random.Next(1, 7) / 2.0 : 1,
        ShiftStart = Chance(0.2) ? random.Next(60) : 0,
        ShiftEnd = Sometimes(0.2, 200, 400),
        MaxDuration = Sometimes(0.3, 120, 300),
        MaxDistance = Sometimes(0.3, 120, 300),
        Start = random.Next(depots),
        End = Chance(0.3) ? random.Next(depots) : null,
        Open = Chance(0.2),
    };

    private bool Chance(double chance) => random.NextDouble() < chance;

    private double Sometimes(double chance, int least, int most) =>
        Chance(chance) ? random.Next(least, most) : double.PositiveInfinity;

    private double[] Column(Func<int, double> value) => [.. Enumerable.Range(0, places).Select(value)];

    private double[] Matrix(double missing) => [.. Enumerable.Range(0, places * places).Select(cell =>
        cell / places == cell % places ? 0 : Chance(missing) ? double.PositiveInfinity : random.Next(5, 90))];
}
