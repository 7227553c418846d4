namespace SomCluster.Solvers.Classic;

/// <summary>
/// Clarke and Wright's parallel savings: every stop starts on a route of its own, and routes join in the order of the
/// distance that this saves, as far as capacities and the limits on duration and distance allow.
/// </summary>
internal sealed class Savings : ChainJoiner
{
    /// <summary>The features that its plans keep to.</summary>
    public const Features Honoured =
        Features.Capacity | Features.SeveralLoads | Features.DurationLimit | Features.DistanceLimit
        | Features.OpenRoutes | Features.OneWayDistances | Features.NoCoordinates;

    private readonly VehicleType type;
    private readonly double[] outward;
    private readonly double[] homeward;
    private readonly double[] capacities;
    private readonly bool limited;
    private readonly bool scarce;

    // A chain's figures stand at both of its ends, and leave out the legs from and to the depot.
    private readonly double[][] loads;
    private readonly double[] distances;
    private readonly double[] durations;

    private Savings(Problem problem, bool asPrinted)
        : base(problem, problem.Has(Features.OneWayDistances | Features.OpenRoutes))
    {
        type = problem.Fleet[0];
        var places = Enumerable.Range(0, problem.PlaceCount);
        outward = [.. places.Select(place => DepotLeg(type.Start, place))];
        homeward = Chains.Directed ? [.. places.Select(place => DepotLeg(place, type.EndPlace))] : outward;
        loads = [.. problem.Data.Demands.Select(column => column.ToArray())];
        capacities = [.. loads.Select((_, kind) => Limits.WithSlack(type.CapacityFor(kind)))];
        limited = problem.Has(Features.DurationLimit | Features.DistanceLimit);
        scarce = !asPrinted && IsScarce(problem);
        PairsAll = asPrinted;
        distances = limited ? new double[problem.PlaceCount] : [];
        durations = limited ? [.. places.Select(problem.Service)] : [];
    }

    protected override int Width => Problem.StopCount switch
    {
        <= 30_000 => 48,
        <= 200_000 => 16,
        _ => 10,
    };

    /// <summary>
    /// A plan for the first vehicle type, with as many vehicles as it takes. Windows and penalties are not looked at.
    /// </summary>
    /// <remarks>As printed, every pair is ranked, and no join lengthens the plan.</remarks>
    public static Plan Build(Problem problem, bool asPrinted = false) => Plan.Of(new Savings(problem, asPrinted).JoinAll());

    /// <summary>Whether vehicles are scarce. Only then is a join made that lengthens the plan.</summary>
    public static bool IsScarce(Problem problem) =>
        problem.MaxVehicles < problem.StopCount || problem.Objective == Objective.Vehicles;

    protected override double Price(int from, int to) => Problem.Distance(from, to) - homeward[from] - outward[to];

    protected override bool Admit(int from, int to)
    {
        for (var kind = 0; kind < loads.Length; kind++)
        {
            if (loads[kind][from] + loads[kind][to] > capacities[kind])
            {
                return false;
            }
        }

        var (first, last) = (Chains.OtherEnd(from), Chains.OtherEnd(to));
        if ((!scarce && Price(from, to) > 1e-12 * outward[to]) || (limited && !AdmitLength(first, from, to, last)))
        {
            return false;
        }

        foreach (var load in loads)
        {
            load[first] = load[last] = load[from] + load[to];
        }

        return true;
    }

    private bool AdmitLength(int first, int from, int to, int last)
    {
        var distance = distances[from] + Problem.Distance(from, to) + distances[to];
        var duration = durations[from] + Problem.TravelTime(from, to) + durations[to];
        var depotTime = Problem.TravelTime(type.Start, first) + Problem.TravelTime(last, type.EndPlace);
        if (outward[first] + distance + homeward[last] > Limits.WithSlack(type.MaxDistance)
            || duration + depotTime > Limits.WithSlack(type.MaxDuration))
        {
            return false;
        }

        distances[first] = distances[last] = distance;
        durations[first] = durations[last] = duration;
        return true;
    }

    /// <summary>A missing road counts as a very long one, so the joins that do away with it come first.</summary>
    private double DepotLeg(int from, int to) => Math.Min(Problem.Distance(from, to), Limits.Magnitude);
}
