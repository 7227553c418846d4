using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Som;

/// <summary>One training on the whole problem. A plan that stays overloaded is returned as it is.</summary>
internal sealed class SomReplicator(Problem problem, SomRecipe recipe, bool takesPictures, RingKernels? kernels = null)
    : IReplicator
{
    private readonly SomEngine engine = new(problem, kernels);
    private readonly SomRecorder recorder = new(takesPictures);

    public RingCounts Rings { get; init; } = new(problem);

    /// <summary>What is done to the plan after the training.</summary>
    public Func<Plan, Rng, Deadline, Plan>? Improver { get; init; }

    public Replication Run(long number, Rng rng, Deadline deadline)
    {
        var set = Rings.For(number, rng);
        if (set.Vehicles.IsEmpty)
        {
            return new Replication(Plan.Empty);
        }

        engine.Train(set, recipe, rng, deadline, recorder);
        var plan = new Plan(Array.FindAll(engine.Best.Routes(), route => route.Stops.Length > 0));
        return new Replication(Improver?.Invoke(plan, rng, deadline) ?? plan)
        {
            FeasibleAtEnd = engine.FeasibleAtEnd,
            Epochs = engine.Epochs,
            Telemetry = recorder.Rows(number),
            Rings = recorder.Frames,
        };
    }
}
