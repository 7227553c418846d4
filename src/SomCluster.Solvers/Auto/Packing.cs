using SomCluster.Routing.Checking;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Auto;

/// <summary>Decides whether a pass needs another round of packing, and lays it out.</summary>
internal sealed class Packing(Problem problem, Pacing pacing)
{
    private const double ShareWhileInfeasible = 0.9;
    private const double ShareToImprove = 0.4;
    private const double FirstShare = 0.05;

    /// <summary>A problem this small is first packed in <see cref="VariedPlans"/> different ways.</summary>
    private const int SmallStops = 200;

    private const int VariedPlans = 6;

    /// <summary>Packing moves slack across the whole plan, so it is cut as little as it can be.</summary>
    private const int SegmentStops = 1500;

    private readonly Lazy<int> fewestVehicles = new(() => FewestVehicles.Of(problem));

    /// <summary>The share of this pass that packing has had.</summary>
    public double Spent { get; set; }

    /// <summary>
    /// The next round, with its share of the remaining budget, which counts as spent. Null when it is time to anneal.
    /// </summary>
    public (int Members, int Segments, double Share)? NextRound(Score leader, Moment now)
    {
        var shrinks = problem.Objective == Objective.Vehicles && leader.Primary > fewestVehicles.Value;
        var limit = !leader.Feasible ? ShareWhileInfeasible : leader.Dropped > 0 || shrinks ? ShareToImprove : 0;

        // Rounds double in length: an easy problem is soon done, and a hard one gets long runs.
        var ofPass = Math.Min(Math.Max(FirstShare, Spent), limit - Spent);
        if (ofPass <= 1e-9 || pacing.IsSpent(now))
        {
            return null;
        }

        var varied = Spent == 0 && problem.StopCount <= SmallStops ? VariedPlans : 1;
        var segments = Math.Max(1, problem.StopCount / SegmentStops);
        var members = Math.Max(varied, pacing.Workers(now) / segments);
        var share = Math.Min(ofPass / (1 - Spent), Shape.MostItemIterations * members * segments / pacing.Expected(now));
        Spent += share * (1 - Spent);
        return (members, segments, share);
    }
}
