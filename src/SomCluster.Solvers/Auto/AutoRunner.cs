using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Auto;

/// <summary>A worker's side of <c>auto</c>.</summary>
internal sealed class AutoRunner(Problem problem, SolveOptions options) : IWorkRunner
{
    private readonly SomWork som = new(problem, options);
    private SearchModel? whole;

    public Outcome Run(WorkItem item, Deadline deadline)
    {
        var rng = new Rng(item.Seed);
        return item.Work switch
        {
            StartsWork starts => som.Starts(starts, rng, deadline),
            SearchWork search => Search(search, item.Seconds, rng, deadline),
            _ => First(rng),
        };
    }

    private static Found Improve(
        SearchModel model, Plan start, SearchWork work, double seconds, Rng rng, Deadline deadline) =>
        work is AnnealWork anneal
            ? Anneal(model, start, anneal, seconds, rng, deadline)
            : Pack(model, start, work, seconds, rng, deadline);

    private static Found Pack(SearchModel model, Plan start, SearchWork work, double seconds, Rng rng, Deadline deadline)
    {
        var search = PlanSearch.From(model, start, rng);
        var effort = new Effort(work.Iterations, seconds, deadline);
        var shrinks = model.Problem.Objective == Objective.Vehicles;
        var best = search.Pack(effort, shrinks ? FewestVehicles.Of(model.Problem) : int.MaxValue);
        return new Found(new RoundAnswer(best, search.Current), effort.Done);
    }

    private static Found Anneal(
        SearchModel model, Plan start, AnnealWork work, double seconds, Rng rng, Deadline deadline)
    {
        var (part, (cooling, longest, somShare)) = (model.Problem, work.Step);
        if (somShare > 0)
        {
            var own = deadline.Within(seconds * somShare);
            start = SomKick.Try(part, start, cooling.From, work.Iterations * somShare, rng, own);
        }

        var search = PlanSearch.From(model, start, rng);
        var tourShare = LongRoutes.ShareOf(part, start);
        var effort = new Effort(work.Iterations, seconds * (1 - tourShare), deadline);
        var (best, current) = (search.Anneal(cooling, effort, longest), search.Current);
        if (tourShare > 0)
        {
            var left = seconds - deadline.Elapsed;
            current = LongRoutes.Reorder(part, current, work.Iterations * tourShare, left, rng, deadline);
            best = PlanChecker.Check(part, current).Score.Beats(PlanChecker.Check(part, best).Score) ? current : best;
        }

        var answer = new RoundAnswer(best, current) { Regroupings = search.Regroupings, Level = search.Level };
        return new Found(answer, effort.Done);
    }

    private static Outcome OutcomeOf(RoundAnswer? answer, long iterations) =>
        new(answer) { Counts = new WorkCounts { Iterations = iterations } };

    private Outcome First(Rng rng)
    {
        var (first, source) = FirstPlan.Build(problem, options, rng);
        return new Outcome(new FirstPlanAnswer(first, first, source) { Forced = Forced(first) });
    }

    private Outcome Search(SearchWork work, double seconds, Rng rng, Deadline deadline)
    {
        if (work.Segment.StopCount(problem) == problem.StopCount)
        {
            var all = Improve(whole ??= new SearchModel(problem), work.Segment.Plan, work, seconds, rng, deadline);
            return OutcomeOf(all.Answer with { Forced = Forced(all.Answer.Best) }, all.Iterations);
        }

        if (deadline.Passed || work.Segment.Open(problem) is not { } excerpt)
        {
            return OutcomeOf(answer: null, double.IsFinite(seconds) ? 0 : work.Iterations);
        }

        var part = Improve(new SearchModel(excerpt.Problem), excerpt.Plan, work, seconds, rng, deadline);
        var (best, current) = (excerpt.InWhole(part.Answer.Best), excerpt.InWhole(part.Answer.Current));
        return OutcomeOf(part.Answer with { Best = best, Current = current }, part.Iterations);
    }

    private Plan? Forced(Plan best) =>
        problem.Data.AllowUnserved || best.Missing(problem).All(stop => double.IsFinite(problem.Penalty(stop)))
            ? null
            : ForcedInsertion.Complete(problem, best);

    private readonly record struct Found(RoundAnswer Answer, long Iterations);
}
