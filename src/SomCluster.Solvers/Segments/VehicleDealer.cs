using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Segments;

/// <summary>
/// Shares a fleet among the segments of a plan. Each keeps the vehicles of its routes. In a mixed fleet, left-out stops
/// then claim scarce spare vehicles that may serve them. The rest is dealt evenly.
/// </summary>
internal sealed class VehicleDealer
{
    /// <summary>A claim looks at every scarce type, so this bounds the time that a cut takes.</summary>
    private const int MostClaims = 1000;

    private readonly Problem problem;
    private readonly List<(Plan Plan, int[] LeftOut)> groups;
    private readonly List<int>[] claimed;
    private readonly int[] spare;
    private int spareInAll;

    public VehicleDealer(Problem problem, List<(Plan Plan, int[] LeftOut)> groups)
    {
        (this.problem, this.groups) = (problem, groups);
        (spare, spareInAll) = FleetShare.Spare(problem, groups.SelectMany(group => group.Plan.Routes));
        claimed = [.. groups.Select(_ => new List<int>())];
    }

    /// <summary>A share for each group, in their order.</summary>
    public List<FleetShare> Deal(Rng rng)
    {
        var turn = rng.Next(groups.Count);
        if (groups.Count > 1 && problem.Has(Features.MixedFleet))
        {
            Claim(rng);
        }

        return [.. Enumerable.Range(0, groups.Count).Select(group => ShareOf(group, turn + group))];
    }

    private FleetShare ShareOf(int group, long turn)
    {
        int[] own = [.. groups[group].Plan.Routes.Select(route => route.Type), .. claimed[group]];
        var total = own.Length + FleetShare.Portion(spareInAll, turn, groups.Count);
        var counts = new int[spare.Length];
        for (var type = 0; type < counts.Length; type++)
        {
            // Each type's odd vehicles go on from where the last type's ended, so no segment gets them all.
            counts[type] = FleetShare.Portion(spare[type], turn, groups.Count);
            turn += Math.Max(0, spare[type]);
        }

        Array.ForEach(own, type => counts[type]++);
        var limited = problem.MaxVehicles < problem.Fleet.Sum(type => (long)type.Count);
        return new FleetShare(counts, limited ? total : counts.Sum());
    }

    private void Claim(Rng rng)
    {
        var most = groups.Max(group => group.LeftOut.Length);
        List<int> scarce = [.. Enumerable.Range(0, spare.Length)
            .Where(type => spare[type] > 0 && spare[type] / groups.Count < most)];
        if (scarce.Count == 0)
        {
            return;
        }

        // First each segment gets one vehicle for each kind of need, and then more by how many stops it has waiting.
        var waiting = InTurns(rng);
        var unprovided = waiting.Where(claim =>
            IsChoosy(claim.Stop) && !claimed[claim.Group].Exists(type => MayServe(type, claim.Stop)));
        foreach (var (group, stop) in unprovided.Take(MostClaims).Concat(waiting.Take(MostClaims)))
        {
            if (scarce.Count == 0 || spareInAll <= 0)
            {
                return;
            }

            if (claimed[group].Count < groups[group].LeftOut.Length && Choose(scarce, stop) is { } type)
            {
                claimed[group].Add(type);
                spareInAll--;
                if (--spare[type] == 0)
                {
                    scarce.Remove(type);
                }
            }
        }
    }

    /// <summary>
    /// All left-out stops in a random order, in any stretch of which each group, and each set of skills within it, has
    /// its due share.
    /// </summary>
    private List<(int Group, int Stop)> InTurns(Rng rng) => [.. groups.Index()
        .SelectMany(group => group.Item.LeftOut
            .GroupBy(stop => string.Join('\n', problem.Skills(stop)))
            .SelectMany(alike =>
            {
                var (stops, offset) = (alike.ToArray(), rng.NextDouble());
                rng.Shuffle(stops.AsSpan());
                return stops.Select((stop, rank) => (Claim: (group.Index, stop), Turn: (rank + offset) / stops.Length));
            }))
        .OrderBy(entry => entry.Turn)
        .Select(entry => entry.Claim)];

    /// <summary>Of the types that may serve a stop, the nearest of those with the fewest skills.</summary>
    private int? Choose(List<int> types, int stop)
    {
        var (best, bestRank) = ((int?)null, (Skills: int.MaxValue, Distance: 0.0));
        foreach (var type in types)
        {
            var vehicle = problem.Fleet[type];
            if (vehicle.Skills.Count <= bestRank.Skills && MayServe(type, stop)
                && (vehicle.Skills.Count, problem.Distance(vehicle.Start, stop)) is var rank
                && rank.CompareTo(bestRank) < 0)
            {
                (best, bestRank) = (type, rank);
            }
        }

        return best;
    }

    private bool IsChoosy(int stop) => problem.Skills(stop).Length + problem.Pins(stop).Length > 0;

    private bool MayServe(int type, int stop) =>
        (problem.Pins(stop) is [] || problem.Pins(stop).Contains(type))
        && problem.Skills(stop).All(problem.Fleet[type].Skills.Contains);
}
