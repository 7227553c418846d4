using MathNet.Numerics.Statistics;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Experiments;

/// <summary>The replications of one variant on one file. A figure that they cannot give is null.</summary>
/// <param name="BySeed">The replications of each seed.</param>
/// <param name="Objective">What makes one the best.</param>
/// <param name="Slot">The processor time in which variants are compared, if they are.</param>
internal sealed record Sample(IReadOnlyDictionary<long, RunRow[]> BySeed, Objective Objective, double? Slot = null)
{
    public IEnumerable<RunRow> Runs => BySeed.Values.SelectMany(runs => runs);

    public int Count => Runs.Count();

    public double Seconds => Runs.Sum(run => run.Seconds);

    /// <summary>The replications that are timed: not a job's first, which may have waited for the compiler.</summary>
    public IEnumerable<RunRow> Warm => BySeed.Values.SelectMany(runs => runs.Length > 1 ? runs.Skip(1) : runs);

    /// <summary>The best of all seeds.</summary>
    public double? Best => BestOf(Runs, Objective)?.Cost;

    /// <summary>Each seed's best, as a mean over the seeds that have one: what one job can be expected to give.</summary>
    public double? JobBest => SeedBests.Average(run => run?.Cost);

    /// <summary>The vehicles of those plans.</summary>
    public double? Vehicles => SeedBests.Average(run => run?.Vehicles);

    /// <summary>The mean of the feasible replications.</summary>
    public Estimate? Mean => Estimate.MeanOf(Costs);

    /// <summary>Their standard deviation.</summary>
    public double? Spread => Costs is { Length: > 1 } costs ? costs.StandardDeviation() : null;

    public Estimate? Feasible => Estimate.ShareOf(Costs.Length, Count);

    public Estimate? FeasibleAtEnd => Estimate.ShareOf(Runs.Count(run => run.FeasibleAtEnd), Count);

    /// <summary>The best of a slot, as a mean over the slots that have a plan.</summary>
    public Estimate? SlotBest => Estimate.MeanOf([.. SlotBests().OfType<double>()]);

    /// <summary>The share of slots that have one.</summary>
    public Estimate? SlotFeasible => Estimate.ShareOf(SlotBests().Count(cost => cost is not null), SlotBests().Count());

    private double[] Costs => [.. Runs.Select(run => run.Cost).OfType<double>()];

    private IEnumerable<RunRow?> SeedBests => BySeed.Values.Select(runs => BestOf(runs, Objective));

    /// <summary>The best feasible replication; of equals, the first.</summary>
    public static RunRow? BestOf(IEnumerable<RunRow> runs, Objective objective) =>
        runs.Where(run => run.Cost is not null).MinBy(run => (objective == Objective.Vehicles ? run.Vehicles : 0, run.Cost));

    /// <summary>Lays the replications end to end, cuts that time into slots, and gives the best that ends in each.</summary>
    private IEnumerable<double?> SlotBests()
    {
        var (ended, left) = (new List<RunRow>(), Slot ?? 0);
        foreach (var run in Slot > 0 ? Warm : [])
        {
            for (left -= run.Seconds; left < 0; left += Slot!.Value)
            {
                yield return BestOf(ended, Objective)?.Cost;
                ended.Clear();
            }

            ended.Add(run);
        }
    }
}
