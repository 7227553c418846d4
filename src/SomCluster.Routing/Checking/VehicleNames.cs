namespace SomCluster.Routing.Checking;

/// <summary>
/// Names a plan's vehicles in turn. Unnamed ones are numbered from 1 through the whole fleet, type by type.
/// </summary>
internal sealed class VehicleNames
{
    private readonly Problem problem;
    private readonly long[] before;
    private readonly int[] taken;

    public VehicleNames(Problem problem, Plan plan)
    {
        this.problem = problem;
        before = new long[problem.Fleet.Length];
        taken = new int[problem.Fleet.Length];
        for (var type = 1; type < before.Length; type++)
        {
            var count = problem.Fleet[type - 1].Count;
            var unlimited = count == VehicleType.Unlimited;
            before[type] = before[type - 1] + (unlimited ? plan.Routes.Count(route => route.Type == type - 1) : count);
        }
    }

    /// <summary>The name of each route's vehicle.</summary>
    public static string[] Of(Problem problem, Plan plan)
    {
        var names = new VehicleNames(problem, plan);
        return Array.ConvertAll(plan.Routes, route => names.Next(route.Type));
    }

    /// <summary>Whether some vehicles are numbered after a type with no count, and so by their plan.</summary>
    public static bool DependOnPlan(Problem problem) =>
        problem.Fleet.SkipWhile(type => type.Count != VehicleType.Unlimited).Skip(1).Any(type => type.Name == "");

    public string Next(int type)
    {
        var number = ++taken[type];
        var name = problem.Fleet[type].Name;
        return name.Length == 0 ? $"{before[type] + number}"
            : problem.Fleet[type].Count == 1 && number == 1 ? name
            : $"{name}-{number}";
    }
}
