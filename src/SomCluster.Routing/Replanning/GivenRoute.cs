namespace SomCluster.Routing.Replanning;

/// <summary>A route of the initial plan, as far as the problem still has its places.</summary>
/// <param name="Stated">The route as it was.</param>
/// <param name="Route">Its vehicle's type and its calls in the problem.</param>
/// <param name="Steps">Its steps that are left, each with its place, which is -1 for a break.</param>
/// <param name="Cancelled">The ids that the problem lacks.</param>
internal sealed record GivenRoute(
    StatedRoute Stated, Route Route, (int Place, StatedStep Step)[] Steps, string[] Cancelled)
{
    /// <summary>Every route. One whose vehicle the fleet lacks has the type -1, and no stop is on two.</summary>
    public static GivenRoute[] All(Problem problem, InitialPlan plan)
    {
        var places = problem.Data.Ids.Index().ToDictionary(place => place.Item, place => place.Index);
        var (seen, used, reloads) = (new HashSet<int>(), new int[problem.Fleet.Length], problem.Has(Features.Reloads));
        return Array.ConvertAll(plan.Routes, stated =>
        {
            var type = TypeOf(problem, stated);
            type = type >= 0 && used[type]++ < problem.Fleet[type].Count ? type : -1;
            var steps = stated.Steps.Where(step => step.IsBreak || places.ContainsKey(step.Id))
                .Select(step => (Place: step.IsBreak ? -1 : places[step.Id], Step: step))
                .Where(each => each.Place >= problem.DepotCount ? seen.Add(each.Place) : each.Place < 0 || reloads)
                .ToList();
            RemoveIdleReloads(problem, steps);
            return new GivenRoute(
                stated,
                new Route(type, [.. steps.Select(each => each.Place).Where(place => place >= 0)]),
                [.. steps],
                [.. stated.Steps.Where(step => !step.IsBreak && !places.ContainsKey(step.Id)).Select(step => step.Id)]);
        });
    }

    /// <summary>The route's type in this problem's fleet, or -1.</summary>
    public static int TypeOf(Problem problem, StatedRoute stated) =>
        problem.Fleet.ElementAtOrDefault(stated.Type) is { } type
            && (stated.TypeName == "" || stated.TypeName == type.Name)
            ? stated.Type
            : Array.FindIndex(problem.Fleet, each => stated.TypeName != "" && each.Name == stated.TypeName);

    /// <summary>A trip may have lost all its stops.</summary>
    private static void RemoveIdleReloads(Problem problem, List<(int Place, StatedStep Step)> steps)
    {
        var (first, stopFollows) = (steps.FindIndex(each => each.Place >= problem.DepotCount), false);
        for (var index = steps.Count - 1; index >= 0; index--)
        {
            var place = steps[index].Place;
            if (place >= 0 && place < problem.DepotCount && (!stopFollows || index < first))
            {
                steps.RemoveAt(index);
            }

            stopFollows = place < 0 ? stopFollows : place >= problem.DepotCount;
        }
    }
}
