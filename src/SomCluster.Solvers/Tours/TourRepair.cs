namespace SomCluster.Solvers.Tours;

/// <summary>Makes a tour of a plan that has several routes, or reloads, or repeats stops, or lacks some.</summary>
internal static class TourRepair
{
    /// <summary>The plan's stops in their order, once each. A missing stop goes where the guide has it.</summary>
    public static int[] Complete(Problem problem, Plan plan, int[] guide)
    {
        const int Head = 0;
        var after = new int[problem.PlaceCount];
        var placed = new bool[problem.PlaceCount];
        void Follow(IEnumerable<int> stops, bool anchoring)
        {
            var previous = Head;
            foreach (var stop in stops.Where(stop => anchoring || !placed[stop]))
            {
                if (!placed[stop])
                {
                    (after[stop], after[previous], placed[stop]) = (after[previous], stop, true);
                }

                previous = stop;
            }
        }

        var given = plan.Routes.SelectMany(route => route.Stops).Where(place => place >= problem.DepotCount);
        Follow(given, anchoring: false);
        Follow(guide, anchoring: true);
        var tour = new int[problem.StopCount];
        for (var (order, at) = (0, after[Head]); at != Head; at = after[at])
        {
            tour[order++] = at;
        }

        return tour;
    }
}
