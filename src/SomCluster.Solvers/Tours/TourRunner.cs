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
        if (item.Work is not ArcWork arc)
        {
            return new Outcome(FirstTour());
        }

        if (deadline.Passed)
        {
            return new Outcome();
        }

        var rng = new Rng(item.Seed);
        int[] stops = [.. arc.Stops];
        if (arc.Start == ArcStart.Som)
        {
            som ??= new SomStart(problem, options.RecordRings);
            var trained = som.Run(item.Number, rng, deadline);
            var unfolded = arc with { Stops = TourRepair.Complete(problem, trained.Plan, stops) };
            var outcome = Improve(unfolded, item.Seconds, rng, deadline);
            return outcome with { BestReplication = item.Number, Telemetry = trained.Telemetry, Rings = trained.Rings };
        }

        if (arc.Start == ArcStart.Random)
        {
            rng.Shuffle(stops.AsSpan());
        }

        return Improve(arc with { Stops = stops }, item.Seconds, rng, deadline);
    }

    private Outcome Improve(ArcWork arc, double seconds, Rng rng, Deadline deadline)
    {
        var legs = new ArcLegs(problem, [arc.From, .. arc.Stops, arc.To], missingRoad);
        if (candidates.Of(legs, deadline) is not { } lists)
        {
            return new Outcome();
        }

        var search = new ArcSearch(legs, lists, rng);
        var order = search.Run(arc.Kicks, arc.Kicks == ArcWork.UntilTime ? seconds : double.PositiveInfinity, deadline);

        // A round of arcs is one run over the whole tour, so only its first arc counts as a replication.
        var runs = arc is { Position: 0, Kicks: > 0 } ? 1 : 0;
        var feasible = missingRoad > 0 && legs.LengthOf(order) >= missingRoad ? 0 : runs;
        return new Outcome(new ArcAnswer(legs.StopsOf(order)))
        {
            Counts = new WorkCounts(runs, feasible, feasible, search.Kicks),
        };
    }

    /// <summary>The greedy tour, or the initial plan made into a tour if that is no worse.</summary>
    private FirstTourAnswer FirstTour()
    {
        var greedy = GreedyTour.Build(problem);
        var repaired = options.Initial is { Routes: [_, ..] } initial
            ? TourRepair.Complete(problem, initial, greedy)
            : null;
        return repaired is null || ScoreOf(greedy).Beats(ScoreOf(repaired))
            ? new FirstTourAnswer(greedy, FromInitial: false)
            : new FirstTourAnswer(repaired, FromInitial: true);
    }

    private Score ScoreOf(int[] tour) => PlanChecker.Check(problem, Plan.Of([tour])).Score;
}
