using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;
using SomCluster.Solvers.Som;
using SomCluster.Solvers.Tours;

namespace SomCluster.Cluster.Wire;

/// <summary>
/// Reads the work and the strategy in a checkpoint of version 1.0, where they are numbers told apart by position.
/// </summary>
internal static class ReleasedCheckpoint
{
    public static (WorkItem[] Out, StrategyState? Strategy) Read(
        ReadOnlySpan<byte> bytes, Problem problem, SolveOptions options)
    {
        var snapshot = ReleasedSnapshot.Parser.ParseFrom(bytes);
        var state = StateOf(snapshot.Strategy, isAuto: Methods.Find(options.Method) is AutoMethod);

        // Version 1.0 took some problems for tours that are none. Such a job keeps its best plan, and starts afresh.
        return state is TourState && !TourProblem.IsTour(problem)
            ? ([], null)
            : ([.. snapshot.Out.Select(ItemOf)], state);
    }

    private static StrategyState StateOf(ReleasedStrategy strategy, bool isAuto)
    {
        Plan[] plans = [.. strategy.Plans.Select(PlanCodec.FromMessage)];
        WorkItem[] queued = [.. strategy.Queued.Select(ItemOf)];
        return (strategy.Values.ToArray(), plans) switch
        {
            ([var round, var awaited, var changed], [var tour]) when isAuto =>
                new TourState(StopsOf(tour), (long)round, (int)awaited, changed == 1, queued),
            (var values, _) when isAuto => AutoStateOf(new Queue<double>(values), plans, queued),
            ([var round, var trainings, var itemsOut], [var plan]) =>
                new SomSegmentState(plan, (long)round, (long)trainings, (int)itemsOut, queued),
            ([var handedOut, var batchesOut, var secondsEach, .. var repairing], []) =>
                new ReplicationState((long)handedOut, (int)batchesOut, secondsEach, repairing is [1]),
            _ => throw new InvalidDataException("The job's checkpoint fits no method."),
        };
    }

    /// <summary>The plans are the round's bests, as many currents, the pool's leader, and its packed plans.</summary>
    private static AutoState AutoStateOf(Queue<double> values, Plan[] plans, WorkItem[] queued)
    {
        double Real() => values.Dequeue();
        int Whole() => (int)values.Dequeue();
        var stage = Whole() switch
        {
            0 => Stage.First,
            1 => Stage.Starts,
            2 => Stage.Pack,
            3 => Stage.Anneal,
            _ => Stage.Done,
        };
        var shape = new Shape(Whole(), Whole(), Whole(), Whole(), Real());
        var (roundsBegun, step, packingSpent) = (Whole(), Whole(), Real());
        var pacing = new PacingState(Real(), Real(), Real(), Real());
        var (itemsOut, end, itemSeconds, members) = (Whole(), Real(), Real(), Whole());
        var round = new RoundState(
            queued, itemsOut, end, itemSeconds, plans[..members], plans[members..(2 * members)], new double[members]);
        var pool = new PoolState(plans.ElementAtOrDefault(2 * members), [.. plans.Skip(2 * members + 1)]);
        return new AutoState(stage, shape, roundsBegun, step, packingSpent, pacing, round, pool, new ThermostatState());
    }

    private static WorkItem ItemOf(ReleasedItem item) =>
        new(WorkOf(item)) { Number = item.Number, Seed = item.Seed, Seconds = item.Seconds, Essential = item.Essential };

    private static Work WorkOf(ReleasedItem item)
    {
        var (plan, first, values) = (PlanCodec.FromMessage(item.Plan), (int)item.First, item.Values.ToArray());
        Segment SegmentOf(double[] counts) => new(plan, [.. item.Stops], ShareOf(counts));
        ArcWork ArcOf(ArcStart start) =>
            new(first, (int)values[0], StopsOf(plan), (int)values[1]) { Start = start, Kicks = item.Count };
        return item.Kind switch
        {
            "First" => new FirstPlanWork(),
            "Starts" => new StartsWork(first, (int)item.Count),
            "Pack" => new PackWork(first, SegmentOf(values), item.Count),
            "Anneal" when values is [var from, var to, var longest, var somShare, .. var counts] => new AnnealWork(
                first, SegmentOf(counts), item.Count, new AnnealStep(new Cooling(from, to), longest, somShare)),
            "tour-start" => new FirstTourWork(),
            "tour-search" => ArcOf(ArcStart.AsGiven),
            "tour-random-start" => ArcOf(ArcStart.Random),
            "tour-som-start" => ArcOf(ArcStart.Som),
            "som start" => new PartWork(
                new Part([.. item.Stops], [.. plan.Routes.Select(route => route.Type)]), ShareOf(values)),
            "som epochs" => new RetrainWork(plan, item.Count, ShareOf(values)),
            "replications" => new Batch(item.First, item.Count),
            "repair" => new RepairWork(plan),
            _ => throw new InvalidDataException($"The job's checkpoint has work of the unknown kind '{item.Kind}'."),
        };
    }

    /// <summary>A count for each type, and last the count for all together.</summary>
    private static FleetShare ShareOf(double[] counts) =>
        new([.. counts[..^1].Select(count => (int)count)], (int)counts[^1]);

    private static int[] StopsOf(Plan plan) => [.. plan.Routes.SelectMany(route => route.Stops)];
}
