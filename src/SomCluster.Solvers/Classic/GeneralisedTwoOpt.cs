using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Classic;

/// <summary>
/// Potvin, Lapalme and Rousseau's generalised 2-opt, as Somhom, Modares and Enkawa use it for balanced routes: two legs
/// are exchanged within a route or between two. It takes one depot, closed routes and the same distances both ways,
/// and looks at no load.
/// </summary>
internal static class GeneralisedTwoOpt
{
    /// <summary>
    /// Exchanges legs while that shortens a route, or the longer of two, or both together with the longer no worse.
    /// Vehicles that the plan leaves idle take part.
    /// </summary>
    public static Plan Improve(Problem problem, Plan plan, Deadline deadline)
    {
        var routes = plan.Routes.Select(route => Polished(problem, [.. route.Stops], deadline)).ToList();
        for (var improved = true; improved;)
        {
            improved = false;
            routes.RemoveAll(route => route.Length == 0);
            if (routes.Count < problem.MaxVehicles)
            {
                routes.Add([]);
            }

            for (var one = 0; one < routes.Count; one++)
            {
                for (var other = 0; other < one && !deadline.Passed; other++)
                {
                    if (BestExchange(problem, routes[one], routes[other]) is var (first, second))
                    {
                        routes[one] = Polished(problem, first, deadline);
                        routes[other] = Polished(problem, second, deadline);
                        improved = true;
                    }
                }
            }
        }

        return Plan.Of(routes);
    }

    private static int[] Polished(Problem problem, int[] stops, Deadline deadline)
    {
        TwoOpt.Improve(problem, stops, deadline);
        return stops;
    }

    private static (int[] First, int[] Second)? BestExchange(Problem problem, int[] one, int[] other)
    {
        var (path, driven) = Trace(problem, one);
        var (otherLength, length) = (problem.RouteDistance(problem.Fleet[0], other), driven[^1]);
        var (longest, total) = (Math.Max(length, otherLength), length + otherLength);
        var noise = 1e-9 * total;
        (int[] Other, int Cut, int OtherCut)? best = null;

        // Swapping tails with the other route reversed is the exchange that joins head to head and tail to tail.
        foreach (var turned in new[] { other, [.. Enumerable.Reverse(other)] })
        {
            var (otherPath, otherDriven) = Trace(problem, turned);
            for (var cut = 0; cut <= one.Length; cut++)
            {
                for (var otherCut = 0; otherCut <= turned.Length; otherCut++)
                {
                    var first = driven[cut] + otherLength - otherDriven[otherCut + 1];
                    var second = otherDriven[otherCut] + length - driven[cut + 1];
                    if (Math.Max(first, second) > longest)
                    {
                        continue;
                    }

                    first += problem.Distance(path[cut], otherPath[otherCut + 1]);
                    second += problem.Distance(otherPath[otherCut], path[cut + 1]);
                    var longer = Math.Max(first, second);
                    if (longer < longest - noise || (longer <= longest && first + second < total - noise))
                    {
                        (longest, total, best) = (longer, first + second, (turned, cut, otherCut));
                    }
                }
            }
        }

        return best is var (stops, at, otherAt)
            ? ([.. one[..at], .. stops[otherAt..]], [.. stops[..otherAt], .. one[at..]])
            : null;
    }

    /// <summary>The route with the depot at both ends, and the distance driven up to each place.</summary>
    private static (int[] Path, double[] Driven) Trace(Problem problem, int[] stops)
    {
        var depot = problem.Fleet[0].Start;
        int[] path = [depot, .. stops, depot];
        var driven = new double[path.Length];
        for (var order = 1; order < path.Length; order++)
        {
            driven[order] = driven[order - 1] + problem.Distance(path[order - 1], path[order]);
        }

        return (path, driven);
    }
}
