using SomCluster.Routing.Model;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Tests;

/// <summary>Problems for one vehicle, and their optimum by trying every order.</summary>
internal static class TourProblems
{
    public static TheoryData<string> Kinds => ["plane", "open", "two depots", "matrix", "one-way", "one-way open", "gaps"];

    public static ProblemData Scattered(int stops, int seed = 1) =>
        Problems.Scattered(stops, seed) with { Fleet = [new VehicleType { Count = 1 }] };

    public static Problem Of(string kind, int stops, int seed)
    {
        var data = Scattered(stops, seed);
        var random = new Random(seed);
        VehicleType[] open = [new VehicleType { Count = 1, Open = true }];
        return (kind switch
        {
            "plane" => data,
            "open" => data with { Fleet = open },
            "two depots" => Scattered(stops + 1, seed) with
            {
                DepotCount = 2,
                LoadNames = [],
                Demands = [],
                Fleet = [new VehicleType { Count = 1, End = 1 }],
            },
            "matrix" => WithMatrix(data, (from, to) => ((from + seed) * (to + seed) * 37 % 101) + 1),
            "one-way" => WithMatrix(data, (_, _) => random.Next(100)),
            "one-way open" => WithMatrix(data, (_, _) => random.Next(100)) with { Fleet = open },
            _ => WithMatrix(data, (from, to) =>
                to == (from + 1) % (stops + 1) || random.Next(2) == 0 ? random.Next(100) : double.PositiveInfinity),
        }).Build();
    }

    /// <summary>The same places with these distances, and no coordinates.</summary>
    public static ProblemData WithMatrix(ProblemData data, Func<int, int, double> distance)
    {
        var places = Enumerable.Range(0, data.Ids.Length);
        var cells = places.SelectMany(from => places.Select(to => from == to ? 0 : distance(from, to)));
        return data with { X = [], Y = [], DistanceMatrix = [.. cells] };
    }

    public static ArcLegs Legs(Problem problem) =>
        new(problem, [problem.Fleet[0].Start, .. problem.Stops, problem.Fleet[0].EndPlace], ArcLegs.MissingRoad(problem));

    public static double Shortest(Problem problem)
    {
        double From(int at, int[] left) => left.Length == 0
            ? problem.Distance(at, problem.Fleet[0].EndPlace)
            : left.Min(next => problem.Distance(at, next) + From(next, Array.FindAll(left, stop => stop != next)));
        return From(problem.Fleet[0].Start, [.. problem.Stops]);
    }
}
