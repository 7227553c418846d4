using System.Diagnostics;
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
        var rng = new Rng(item.Seed);
        var recorder = new SomRecorder(takesPictures && item.Number == 0);
        var plan = item.Work switch
        {
            PartWork(var part, var idle) => starter.Train(part, new IdleVehicles(idle), rng, deadline, recorder),
            RetrainWork(var routes, var trainings, var idle) =>
                retrainer.Improve(routes, new IdleVehicles(idle), rng, trainings, deadline, recorder),
            _ => throw new UnreachableException(),
        };
        return new Outcome(new TrainedAnswer(plan))
        {
            Counts = new WorkCounts(0, 0, 0, item.Work is RetrainWork ? retrainer.Trainings : 0),
            BestReplication = item.Number + 1,
            Telemetry = recorder.Rows(item.Number + 1),
            Rings = recorder.Frames,
        };
    }
}
