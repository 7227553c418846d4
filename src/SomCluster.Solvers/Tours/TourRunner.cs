using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tours;

/// <summary>A worker's side of <see cref="TourStrategy"/>.</summary>
internal sealed class TourRunner(Problem problem, SolveOptions options) : IWorkRunner
{
    private readonly double missingRoad = ArcLegs.MissingRoad(problem);
    private readonly Candidates candidates = new(problem);
    private SomStart? som;

    public Outcome Run(WorkItem item, Deadline deadline)
    {
        if (item.Kind == TourWork.Start)
        {
            return Start(item.Plan);
        }

        if (deadline.Passed)
        {
            return new Outcome();
        }

        var rng = new Rng(item.Seed);
        int[] stops = [.. item.Plan.Routes[0].Stops];
        if (item.Kind == TourWork.SomStart)
        {
            som ??= new SomStart(problem, options.RecordRings);
            var trained = som.Run(item.Number, rng, deadline);
            var outcome = Improve(TourRepair.Complete(problem, trained.Plan, stops), item, rng, deadline);
            return outcome with { BestReplication = item.Number, Telemetry = trained.Telemetry, Rings = trained.Rings };
        }

        if (item.Kind == TourWork.RandomStart)
        {
            rng.Shuffle(stops.AsSpan());
        }

        return Improve(stops, item, rng, deadline);
    }

    private Outcome Improve(int[] stops, WorkItem item, Rng rng, Deadline deadline)
    {
        var legs = new ArcLegs(problem, [(int)item.Values[0], .. stops, (int)item.Values[1]], missingRoad);
        if (candidates.Of(legs, deadline) is not { } lists)
        {
            return new Outcome();
        }

        var search = new ArcSearch(legs, lists, rng);
        var seconds = item.Count == TourWork.UntilTime ? item.Seconds : double.PositiveInfinity;
        var order = search.Run(item.Count, seconds, deadline);

        // A round of arcs is one run over the whole tour, so only its first arc counts as a replication.
        var runs = item is { First: 0, Count: > 0 } ? 1 : 0;
        var feasible = missingRoad > 0 && legs.LengthOf(order) >= missingRoad ? 0 : runs;
        return new Outcome
        {
            Plans = [Plan.Of([legs.StopsOf(order)])],
            Counts = new WorkCounts(runs, feasible, feasible, search.Kicks),
        };
    }

    /// <summary>The greedy tour, or the initial plan made into a tour if that is no worse. The value says which.</summary>
    private Outcome Start(Plan initial)
    {
        var greedy = GreedyTour.Build(problem);
        var repaired = initial.Routes.Length == 0 ? null : Plan.Of([TourRepair.Complete(problem, initial, greedy)]);
        return repaired is null || ScoreOf(Plan.Of([greedy])).Beats(ScoreOf(repaired))
            ? new Outcome { Plans = [Plan.Of([greedy])], Values = [0] }
            : new Outcome { Plans = [repaired], Values = [1] };
    }

    private Score ScoreOf(Plan plan) => PlanChecker.Check(problem, plan).Score;
}
