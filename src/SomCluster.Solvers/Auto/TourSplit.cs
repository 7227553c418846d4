using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// Cuts one tour of all the stops into full loads. Its routes are longer than those of savings, but about as few as the
/// demand allows, so it fits a tight fleet at once.
/// </summary>
internal static class TourSplit
{
    /// <summary>When a stop does not fit, so many of the next ones may fill the rest of the vehicle.</summary>
    private const int LookAhead = 30;

    /// <summary>A plan for the first vehicle type that keeps its capacities. No other rule is looked at.</summary>
    public static Plan Build(Problem problem)
    {
        var tour = GreedyTour.Build(problem);
        var type = problem.Fleet[0];
        var routes = new List<int[]>();
        for (var first = 0; first < tour.Length; first += routes[^1].Length)
        {
            routes.Add(Fill(problem, type, tour.AsSpan(first)));
        }

        return Plan.Of(routes);
    }

    /// <summary>Moves a load of stops to the front of the rest, which keeps its order, and gives them.</summary>
    private static int[] Fill(Problem problem, VehicleType type, Span<int> rest)
    {
        double[] room = [.. Enumerable.Range(0, problem.LoadKinds).Select(type.CapacityFor)];
        var taken = 0;
        for (var next = 0; next < rest.Length && next - taken <= LookAhead; next++)
        {
            var stop = rest[next];
            if (taken == 0 || Fits(problem, stop, room))
            {
                rest[taken..next].CopyTo(rest[(taken + 1)..]);
                rest[taken++] = stop;
                for (var kind = 0; kind < room.Length; kind++)
                {
                    room[kind] -= problem.Demand(stop, kind);
                }
            }
        }

        return rest[..taken].ToArray();
    }

    private static bool Fits(Problem problem, int stop, double[] room)
    {
        for (var kind = 0; kind < room.Length; kind++)
        {
            if (problem.Demand(stop, kind) > room[kind])
            {
                return false;
            }
        }

        return true;
    }
}
