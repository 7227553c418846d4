using SomCluster.Routing.Model;
using SomCluster.Solvers.Chaotic;

namespace SomCluster.Solvers.Tests;

/// <summary>Problems with time windows for the chaotic search.</summary>
internal static class WindowedProblems
{
    public static ProblemData Random(int stops, int seed, double width = 1500)
    {
        var random = new Random(seed);
        var opens = Enumerable.Range(0, stops).Select(_ => 750.0 + random.Next(2500)).ToArray();
        return Problems.Scattered(stops, seed) with
        {
            Opens = [0, .. opens],
            Closes = [6000, .. opens.Select(time => time + width * random.NextDouble())],
            Service = [0, .. opens.Select(_ => (double)random.Next(60))],
            Objective = Objective.Vehicles,
        };
    }

    /// <summary>Gives each leg its own distance and time, so that a detour may be shorter or quicker.</summary>
    public static ProblemData WithOneWayRoads(this ProblemData data, int seed)
    {
        var random = new Random(seed);
        double[] Matrix() =>
            [.. Enumerable.Range(0, data.Ids.Length * data.Ids.Length).Select(_ => 10.0 + random.Next(700))];
        return data with { X = [], Y = [], DistanceMatrix = Matrix(), TimeMatrix = Matrix() };
    }

    public static TimedRoute[] Timed(this WindowTables tables, params int[][] routes) =>
        [.. routes.Select(stops => new TimedRoute(tables, stops))];

    public static int[][] StopsOf(this TimedRoute[] routes) => [.. routes.Select(route => route.Stops)];
}
