namespace SomCluster.Routing.Checking;

/// <summary>A plan serves each stop once, unless the stop may be left out.</summary>
internal static class CoverageRule
{
    /// <summary>Returns the stops that are on no route.</summary>
    public static int[] Check(Problem problem, Plan plan, Findings findings)
    {
        var (calls, ids, unserved) = (CountCalls(problem, plan), problem.Data.Ids, new List<int>());
        for (var stop = problem.DepotCount; stop < calls.Length; stop++)
        {
            if (calls[stop] > 1)
            {
                findings.Add("repeated-stop", calls[stop] - 1, 1, stop,
                    $"Stop {ids[stop]} is visited {calls[stop]} times.");
            }
            else if (calls[stop] == 0)
            {
                unserved.Add(stop);
                if (!problem.Data.AllowUnserved && double.IsInfinity(problem.Penalty(stop)))
                {
                    findings.Add("missing-stop", 1, 1, stop, $"Stop {ids[stop]} is on no route.");
                }
            }
        }

        return [.. unserved];
    }

    private static int[] CountCalls(Problem problem, Plan plan)
    {
        var calls = new int[problem.PlaceCount];
        foreach (var route in plan.Routes)
        {
            if ((uint)route.Type >= problem.Fleet.Length)
            {
                throw new InputException($"The plan uses vehicle type {route.Type + 1}, which the fleet lacks.");
            }

            foreach (var place in route.Stops)
            {
                if ((uint)place >= calls.Length)
                {
                    throw new InputException($"The plan visits place {place}, which is not a stop of the problem.");
                }

                calls[place]++;
            }
        }

        return calls;
    }
}
