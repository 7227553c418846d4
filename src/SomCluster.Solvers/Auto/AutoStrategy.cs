using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// The coordinator's side of <c>auto</c>: rounds of work on a pool of plans. A large problem has one plan in many ring
/// segments, a small one many whole plans, of which the worse give way to the better as they cool.
/// </summary>
internal sealed class AutoStrategy : IStrategy
{
    private const string SomSource = "a SOM start";
    private const string SearchSource = "the search";
    private const double StartsShare = 0.01;
    private const int MostStartsEach = 8;

    /// <summary>Up to this size a start is so quick that any budget has room for one.</summary>
    private const int QuickStartStops = 200;

    /// <summary>One round in so many gives <see cref="EpochsShare"/> of its effort to the SOM.</summary>
    private const int RoundsPerEpochs = 5;

    private const double EpochsShare = 0.05;

    private readonly Problem problem;
    private readonly SolveOptions options;
    private readonly Ledger ledger;
    private readonly Pacing pacing;
    private readonly Packing packing;
    private readonly Pool pool;
    private readonly Thermostat thermostat;
    private readonly Round round = new();
    private Stage stage;
    private Shape shape;
    private int roundsBegun;
    private int step;

    public AutoStrategy(Problem problem, SolveOptions options, Ledger ledger)
    {
        (this.problem, this.options, this.ledger) = (problem, options, ledger);
        pacing = new Pacing(problem, options, ledger);
        packing = new Packing(problem, pacing);
        pool = new Pool(problem);
        thermostat = new Thermostat(options);
    }

    public WorkItem? Next(Moment now)
    {
        if (roundsBegun == 0)
        {
            var first = new WorkItem(new FirstPlanWork()) { Essential = true };
            Begin(Stage.First, [first], 1, double.PositiveInfinity);
        }

        if (now.Ending)
        {
            round.CutShort();
        }

        while (stage != Stage.Done && round.IsOver)
        {
            Close(now);
            Advance(now);
        }

        return round.Next(now);
    }

    public void Accept(WorkItem item, Outcome outcome, Moment now)
    {
        round.Accept(item, outcome);
        pacing.Measure(outcome);
        if (outcome.Answer is not RoundAnswer answer)
        {
            return;
        }

        if (item.Work is AnnealWork)
        {
            thermostat.Measure(outcome.Counts.Iterations, answer.Regroupings);
        }

        if (answer is FirstPlanAnswer first)
        {
            ledger.Offer(first.Best, first.Source, now);
        }

        if (answer.Forced is { } forced)
        {
            ledger.Offer(forced, SearchSource, now);
        }

        // The report shows the start that won, or the first one where none did.
        if (item.Work is StartsWork starts
            && (ledger.Offer(answer.Best, SomSource, now) == ledger.Best || starts.Member == 0))
        {
            ledger.Show(outcome);
        }
    }

    public StrategyState Save() => new AutoState(
        stage, shape, roundsBegun, step, packing.Spent, pacing.Save(), round.Save(), pool.Save(), thermostat.State);

    public void Restore(StrategyState state)
    {
        var saved = (AutoState)state;
        (stage, shape, roundsBegun, step) = (saved.Stage, saved.Shape, saved.RoundsBegun, saved.Step);
        (packing.Spent, thermostat.State) = (saved.PackingSpent, saved.Thermostat);
        pacing.Restore(saved.Pacing);
        round.Restore(saved.Round);
        pool.Restore(saved.Pool);
    }

    /// <summary>Checks what the round has found, and carries it into the pool.</summary>
    private void Close(Moment now)
    {
        var source = stage == Stage.Starts ? SomSource : SearchSource;
        CheckedPlan[] bests = [.. round.Bests.Select(plan => ledger.Offer(plan, source, now))];
        if (stage != Stage.Anneal)
        {
            pool.Consider(bests);
            if (stage == Stage.Pack)
            {
                pool.KeepLayouts(bests);
            }
            else if (stage == Stage.Starts)
            {
                // Where packing is to follow, its plans are the layouts.
                var complete = pool.Leader.Score is { Feasible: true, Dropped: 0 };
                var packs = problem.Objective == Objective.Vehicles || !complete;
                pool.KeepLayouts(packs ? [] : [.. bests.OrderBy(plan => (!plan.Feasible, plan.Cost)).Take(1)]);
                var winner = bests.Contains(pool.Leader) ? "the SOM" : ledger.BestSource;
                ledger.Note($"The best start came from {winner}.");
            }

            return;
        }

        pool.Continue(bests, [.. round.Currents], round.Levels, step, shape);
        if (step < shape.Rounds && thermostat.Step(roundsBegun, ScheduleOf(step - 1).At(0.5)) is { } row)
        {
            ledger.Steer(row);
        }

        if (step == shape.Rounds)
        {
            double[] costs = [.. bests.Where(plan => plan.Feasible).Select(plan => plan.Cost)];
            var counts = new WorkCounts(bests.Length, costs.Length, costs.Length, 0);
            ledger.Count(new Outcome { Counts = counts, ReplicationCosts = costs, Runs = [.. bests.Select(RunOf)] });
        }
    }

    /// <summary>A cooling is spread over items and nodes, so it has no seed, time or node of its own.</summary>
    private RunRow RunOf(CheckedPlan best, int member) => new(
        ledger.Counts.Replications + member + 1,
        (ulong)options.Seed,
        best.Feasible ? best.Cost : null,
        best.Routes.Count,
        best.Feasible,
        Epochs: 0,
        Seconds: double.NaN);

    private void Advance(Moment now)
    {
        var passIsOver = stage == Stage.First || (stage == Stage.Anneal && step == shape.Rounds);
        if (passIsOver)
        {
            (step, packing.Spent, thermostat.State) = (0, 0, new ThermostatState());
        }

        if (now.Ending || (passIsOver && !pacing.BeginPass(now)))
        {
            stage = Stage.Done;
        }
        else if (stage == Stage.First && Starts(now) is { Count: > 0 } starts)
        {
            Begin(Stage.Starts, starts, starts.Count, pacing.EndOf(3 * StartsShare, now));
        }
        else if (step == 0 && packing.NextRound(pool.Leader.Score, now) is var (members, segments, share))
        {
            Search([.. Enumerable.Repeat(pool.Leader.Plan, members)], segments, annealing: null, share, now);
        }
        else
        {
            Anneal(now);
        }
    }

    /// <summary>As many SOM replications as their share of the budget should have room for.</summary>
    private List<WorkItem> Starts(Moment now)
    {
        var lanes = pacing.Workers(now);
        var room = pacing.Expected(now) * StartsShare / lanes / (SomWork.IterationsPerStop * problem.StopCount);
        var each = (int)Math.Clamp(Math.Round(room), problem.StopCount <= QuickStartStops ? 1 : 0, MostStartsEach);
        return each > 0 && SomRules.CanHelp(problem) && RoundSettings.SomStarts.In(options)
            ? [.. Enumerable.Range(0, lanes).Select(lane => new WorkItem(new StartsWork(lane, each)))]
            : [];
    }

    private void Anneal(Moment now)
    {
        var workers = pacing.Workers(now);
        if (step == 0 || workers != shape.Workers)
        {
            Reshape(workers, now);
        }

        var longest = ledger.Best is { Feasible: true } best ? best.Longest : double.MaxValue;
        var retrains = (shape.Rounds - step) % RoundsPerEpochs == 1
            && SomRules.CanHelp(problem) && AutoMethod.SomEpochs.In(options);
        AnnealStep StepOf(int member) => new(
            ScheduleOf(step).Times(thermostat.Factor * pool.HeatOf(member, step, shape.Rounds)),
            longest,
            retrains ? EpochsShare : 0);
        Search(pool.Members, shape.Segments, StepOf, 1.0 / (shape.Rounds - step), now);
        step++;
    }

    private Cooling ScheduleOf(int round) => shape.CoolingOf(round).Times(AutoMethod.Heat.In(options));

    /// <summary>Lays out a new pass, or spreads the rest of this one over workers that have come or gone.</summary>
    private void Reshape(int workers, Moment now)
    {
        var (stops, iterations) = (problem.StopCount, pacing.Expected(now));
        var segments = RoundSettings.Segments.In(options) is > 0 and var chosen
            ? (int)chosen
            : Shape.SegmentsFor(stops, pool.Leader.Routes.Count, iterations, workers);
        var fresh = Shape.For(problem, segments, iterations, workers, pacing.Replications, pacing.IsTimed(now));
        shape = step == 0 ? fresh : fresh with { Rounds = shape.Rounds, Heat = shape.Heat };
        pool.Fill(shape.Members, restart: step == 0);
    }

    /// <summary>Begins a round of annealing or else of packing. Each segment gets iterations by its size.</summary>
    private void Search(
        IReadOnlyList<Plan> plans, int segments, Func<int, AnnealStep>? annealing, double share, Moment now)
    {
        var rng = new Rng(Rng.Derive((ulong)options.Seed, -roundsBegun));
        var iterations = (long)Math.Ceiling(pacing.IterationsLeft * (pacing.IsTimed(now) ? 1 : share));
        var stops = (long)plans.Count * problem.StopCount;
        var items = new List<WorkItem>();
        foreach (var (member, plan) in plans.Index())
        {
            foreach (var segment in Segment.Cut(problem, plan, segments, rng))
            {
                var size = segment.StopCount(problem);
                var own = (long)((Int128)iterations * size / stops);
                (iterations, stops) = (iterations - own, stops - size);
                items.Add(new WorkItem(annealing is null
                    ? new PackWork(member, segment, own)
                    : new AnnealWork(member, segment, own, annealing(member))));
            }
        }

        Begin(annealing is null ? Stage.Pack : Stage.Anneal, items, plans.Count, pacing.EndOf(share, now));
    }

    private void Begin(Stage kind, IEnumerable<WorkItem> items, int members, double until)
    {
        round.Begin(items, members, until);
        stage = kind;
        roundsBegun++;
    }
}
