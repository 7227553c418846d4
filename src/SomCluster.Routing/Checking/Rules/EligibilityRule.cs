namespace SomCluster.Routing.Checking;

/// <summary>A vehicle has every skill that its stops need, and is among those that they name.</summary>
internal static class EligibilityRule
{
    public static void Check(Itinerary route, Findings findings)
    {
        var problem = route.Problem;
        if (!problem.Has(Features.Skills | Features.Pins))
        {
            return;
        }

        foreach (var stop in route.Calls)
        {
            if (!HasSkills(problem, route.Type, stop))
            {
                var lacking = problem.Skills(stop).Except(route.Type.Skills);
                findings.Blame("skills", stop, $"serves stop {route.Id(stop)} without {Labels.Skills(lacking)}");
            }

            if (!IsAllowed(problem, route.TypeIndex, stop))
            {
                findings.Blame("pin", stop,
                    $"serves stop {route.Id(stop)}, which only {Labels.Types(problem, problem.Pins(stop))} may serve");
            }
        }
    }

    public static bool HasSkills(Problem problem, VehicleType type, int stop)
    {
        foreach (var skill in problem.Skills(stop))
        {
            if (!type.Skills.Contains(skill))
            {
                return false;
            }
        }

        return true;
    }

    public static bool IsAllowed(Problem problem, int type, int stop) =>
        problem.Pins(stop) is var pins && (pins.Length == 0 || pins.Contains(type));
}
