using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Som;

/// <summary>
/// One SOM start for any problem that <see cref="SomRules.CanHelp"/>. It heeds capacities, depots and the size of the
/// fleet; the plan may break any other rule, and may be overloaded when the fleet is tight.
/// </summary>
internal sealed class SomStart(Problem problem, bool takesPictures = false) : IReplicator
{
    /// <summary>Up to this size, all rings are trained together; beyond it, a few at a time.</summary>
    private const int MostStopsAtOnce = 200;

    /// <summary>Balanced routes need all rings at once, up to the size where that takes seconds.</summary>
    private const int MostStopsToBalance = 2000;

    private readonly SomReplicator? whole =
        problem.Objective == Objective.Longest && !problem.Has(Features.Capacity)
            && problem.StopCount <= MostStopsToBalance
            ? new SomReplicator(problem, SomRecipes.MinMax(problem.PlaceCount), takesPictures)
        : problem.StopCount <= MostStopsAtOnce ? new SomReplicator(problem, SomRecipes.Fuzzy, takesPictures)
        : null;

    private PartTrainer? parts;

    public Replication Run(long number, Rng rng, Deadline deadline)
    {
        if (whole is not null)
        {
            return whole.Run(number, rng, deadline);
        }

        parts ??= new PartTrainer(new SomEngine(problem), SomRecipes.Segment);
        var idle = new IdleVehicles(problem, []);
        var recorder = new SomRecorder(takesPictures);
        var plan = parts.Train(Part.Whole(problem, idle, rng), idle, rng, deadline, recorder);
        return new Replication(plan) { Telemetry = recorder.Rows(number), Rings = recorder.Frames };
    }
}
