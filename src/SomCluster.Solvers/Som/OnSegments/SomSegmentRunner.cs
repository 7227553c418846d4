using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Som;

/// <summary>A worker's side of <c>fuzzy-som</c> on ring segments. One training of each item gives telemetry.</summary>
internal sealed class SomSegmentRunner : IWorkRunner
{
    private readonly PartTrainer starter;
    private readonly Retrainer retrainer;
    private readonly bool takesPictures;

    public SomSegmentRunner(Problem problem, SomRecipe recipe, bool takesPictures)
    {
        var engine = new SomEngine(problem);
        starter = new PartTrainer(engine, recipe);
        retrainer = new Retrainer(engine, recipe) { CutsArcs = true };
        this.takesPictures = takesPictures;
    }

    public Outcome Run(WorkItem item, Deadline deadline)
    {
        var (rng, idle) = (new Rng(item.Seed), new IdleVehicles(item.Values));
        var recorder = new SomRecorder(takesPictures && item.Number == 0);
        var starts = item.Kind == SomSegmentStrategy.StartKind;
        var types = Array.ConvertAll(item.Plan.Routes, route => route.Type);
        var plan = starts
            ? starter.Train(new Part(item.Stops, types), idle, rng, deadline, recorder)
            : retrainer.Improve(item.Plan, idle, rng, item.Count, deadline, recorder);
        return new Outcome
        {
            Plans = [plan],
            Counts = new WorkCounts(0, 0, 0, starts ? 0 : retrainer.Trainings),
            BestReplication = item.Number + 1,
            Telemetry = recorder.Rows(item.Number + 1),
            Rings = recorder.Frames,
        };
    }
}
