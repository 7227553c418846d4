using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// A worker's side of <c>auto</c>. An outcome holds the best plan that the item passed, then the last one.
/// </summary>
internal sealed class AutoRunner(Problem problem, SolveOptions options) : IWorkRunner
{
    private readonly SomWork som = new(problem, options);
    private SearchModel? whole;

    public Outcome Run(WorkItem item, Deadline deadline)
    {
        var rng = new Rng(item.Seed);
        if (item.Kind == nameof(Stage.First))
        {
            var (first, values) = FirstPlan.Build(problem, options, rng);
            return new Outcome { Plans = Explained(first, first), Values = values };
        }

        if (item.Kind == nameof(Stage.Starts))
        {
            return som.Starts(item, rng, deadline);
        }

        if (SegmentItems.Size(item) == problem.StopCount)
        {
            var outcome = Improve(whole ??= new SearchModel(problem), item.Plan, item, rng, deadline);
            return outcome with { Plans = Explained(outcome.Plans[0], outcome.Plans[1]) };
        }

        if (deadline.Passed || SegmentItems.Open(problem, item) is not { } excerpt)
        {
            return new Outcome { Counts = new WorkCounts { Iterations = double.IsFinite(item.Seconds) ? 0 : item.Count } };
        }

        var part = Improve(new SearchModel(excerpt.Problem), excerpt.Plan, item, rng, deadline);
        return part with { Plans = [.. part.Plans.Select(excerpt.InWhole)] };
    }

    private static Outcome Improve(SearchModel model, Plan start, WorkItem item, Rng rng, Deadline deadline) =>
        item.Kind == nameof(Stage.Anneal)
            ? Anneal(model, start, item, rng, deadline)
            : Pack(model, start, item, rng, deadline);

    private static Outcome Pack(SearchModel model, Plan start, WorkItem item, Rng rng, Deadline deadline)
    {
        var search = PlanSearch.From(model, start, rng);
        var effort = new Effort(item.Count, item.Seconds, deadline);
        var shrinks = model.Problem.Objective == Objective.Vehicles;
        var best = search.Pack(effort, shrinks ? FewestVehicles.Of(model.Problem) : int.MaxValue);
        return new Outcome { Plans = [best, search.Current], Counts = new WorkCounts { Iterations = effort.Done } };
    }

    private static Outcome Anneal(SearchModel model, Plan start, WorkItem item, Rng rng, Deadline deadline)
    {
        var (part, (cooling, longest, somShare)) = (model.Problem, AnnealStep.Of(item.Values));
        if (somShare > 0)
        {
            start = SomWork.Epochs(part, start, item, somShare, rng, deadline);
        }

        var search = PlanSearch.From(model, start, rng);
        var tourShare = LongRoutes.ShareOf(part, start);
        var effort = new Effort(item.Count, item.Seconds * (1 - tourShare), deadline);
        var (best, current) = (search.Anneal(cooling, effort, longest), search.Current);
        if (tourShare > 0)
        {
            var seconds = item.Seconds - deadline.Elapsed;
            current = LongRoutes.Reorder(part, current, item.Count * tourShare, seconds, rng, deadline);
            best = PlanChecker.Check(part, current).Score.Beats(PlanChecker.Check(part, best).Score) ? current : best;
        }

        return new Outcome { Plans = [best, current], Counts = new WorkCounts { Iterations = effort.Done } };
    }

    /// <summary>Where required stops are missing, adds a third plan that shows why.</summary>
    private Plan[] Explained(Plan best, Plan current) =>
        problem.Data.AllowUnserved || best.Missing(problem).All(stop => double.IsFinite(problem.Penalty(stop)))
            ? [best, current]
            : [best, current, ForcedInsertion.Complete(problem, best)];
}
