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

    public string Next(int type)
    {
        var number = ++taken[type];
        var name = problem.Fleet[type].Name;
        return name.Length == 0 ? $"{before[type] + number}"
            : problem.Fleet[type].Count == 1 && number == 1 ? name
            : $"{name}-{number}";
    }
}
