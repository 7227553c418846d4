namespace SomCluster.Routing.Checking;

/// <summary>Cheap proofs that a problem has no feasible plan. Finding none does not mean that it has one.</summary>
internal static class Obstacles
{
    private const int MostNamed = 10;

    /// <summary>How many skills and pins get the totals of their stops tested, the most common first.</summary>
    private const int MostGroups = 100;

    /// <summary>Each proof as a sentence with its ids and numbers, and then the remedy; or nothing.</summary>
    public static string[] Of(Problem problem)
    {
        if (problem.Data.AllowUnserved)
        {
            return [];
        }

        int[] required = [.. problem.Stops.Where(stop => double.IsInfinity(problem.Penalty(stop)))];
        List<string> proofs = [.. BarredStops(problem, required)];
        if (problem.MaxVehicles < required.Length || problem.Fleet.Length > 1)
        {
            var (types, horizon) = (new EligibleTypes(problem), RouteBounds.Horizon(problem));
            proofs.AddRange(new Shortages(problem, required, types.All, horizon).Find());
            proofs.AddRange(proofs.Count > 0 ? [] : Groups(problem, required, types)
                .SelectMany(group => new Shortages(problem, group.Stops, group.Types, horizon).Find()
                    .Select(proof => $"{group.Stops.Length:N0} stops {group.Need}. For them alone: {proof}"))
                .Take(MostNamed)
                .ToList());
        }

        return proofs.Count == 0
            ? []
            : [.. proofs, "Change the stops or the fleet, or use --allow-unserved to serve as many stops as fit."];
    }

    private static IEnumerable<string> BarredStops(Problem problem, int[] required)
    {
        var obstacles = new StopObstacles(problem);
        var barred =
            Array.FindAll(required, stop => problem.ShipmentAt(stop)?.Delivery != stop && obstacles.Bars(stop));
        var named = barred.Take(MostNamed).Select(stop => obstacles.Explain(stop).Message);
        var count = barred.Sum(stop => problem.ShipmentAt(stop) is null ? 1 : 2);
        var least = obstacles.GaveUp ? "at least " : "";
        return barred.Length > MostNamed ? named.Append($"In all, {least}{count:N0} stops cannot be served.") : named;
    }

    /// <summary>The stops that share a skill or a pin, with the types that may serve them.</summary>
    private static IEnumerable<(int[] Stops, int[] Types, string Need)> Groups(
        Problem problem, int[] required, EligibleTypes types)
    {
        var skilled = required.SelectMany(stop => problem.Skills(stop).Distinct(), (stop, skill) => (stop, skill))
            .GroupBy(each => each.skill, each => each.stop)
            .Select(stops => (Stops: stops.ToArray(), types.With(stops.Key), $"need {Labels.Skills([stops.Key])}"));
        var pinned = required.Where(stop => problem.Pins(stop).Length > 0)
            .GroupBy(stop => string.Join(' ', problem.Pins(stop).Order()))
            .Select(stops => (Stops: stops.ToArray(), Types: types.Among(problem.Pins(stops.First()))))
            .Where(group => group.Stops.Length > 1 && group.Types.Length > 0)
            .Select(group => (group.Stops, group.Types, $"are kept for {Labels.Types(problem, group.Types)}"));
        return skilled.Concat(pinned).OrderByDescending(group => group.Stops.Length).Take(MostGroups);
    }
}
