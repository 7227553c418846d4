using System.Runtime.CompilerServices;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Replanning;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Running;

/// <summary>
/// The ordinary problem that a job's method is given, and the way back from its plans. It has a margin taken off its
/// windows, and of a day under way it holds only the rest. Every node derives the same one from the job.
/// </summary>
internal sealed class Brief
{
    /// <summary>A node's threads share one, which may hold a matrix.</summary>
    private static readonly ConditionalWeakTable<InitialPlan, Brief> Latest = [];

    private readonly ConditionalWeakTable<CheckedPlan, CheckedPlan> answers = [];
    private readonly Problem whole;
    private readonly Replan? replan;
    private readonly DayUnderWay? day;
    private readonly Remainder? remainder;

    private Brief(Problem whole, SolveOptions options)
    {
        (this.whole, replan, Problem, Initial) = (whole, ReplanOf(options), whole.Tightened, options.Initial);
        if (replan is not null)
        {
            day = new DayUnderWay(whole, replan);
            remainder = new Remainder(day);
            (Problem, Initial) = (remainder.Problem, remainder.RestOf(day.Initial));
        }
        else if (options.InitialPlan is { } plan)
        {
            Initial =
                new Plan([.. GivenRoute.All(whole, plan).Select(given => given.Route).Where(route => route.Type >= 0)]);
        }
    }

    public Problem Problem { get; }

    /// <summary>The plan to start from, for <see cref="Problem"/>.</summary>
    public Plan? Initial { get; }

    /// <exception cref="InputException">The options ask for a replan that cannot be made.</exception>
    public static Brief Of(Problem problem, SolveOptions options)
    {
        if (ReplanOf(options) is not { } replan)
        {
            return new Brief(problem, options);
        }

        lock (replan.Initial)
        {
            if (!Latest.TryGetValue(replan.Initial, out var brief) || brief.whole != problem || brief.replan != replan)
            {
                Latest.AddOrUpdate(replan.Initial, brief = new Brief(problem, options));
            }

            return brief;
        }
    }

    /// <summary>The job's best plan as a plan for its own problem, and checked against that.</summary>
    public CheckedPlan Answer(CheckedPlan? best)
    {
        if (day is null || remainder is null)
        {
            var plan = best is null ? Plan.Empty
                : Initial is null ? best.Plan
                : SameVehicles.As(Problem, Initial, best.Plan, AlikeTypes.Of(Problem));
            return best?.Problem == whole && best.Plan == plan ? best : PlanChecker.Check(whole, plan);
        }

        // Where a change costs next to nothing, the search lets drivers who have not left swap whole routes.
        if (best is not null && Initial is not null)
        {
            var calmer = PlanChecker.Check(Problem, SameVehicles.As(Problem, Initial, best.Plan, remainder.AlikeTypes));
            best = best.Score.Beats(calmer.Score) ? best : calmer;
        }

        // Where there is no feasible plan, one that undoes the past is not even the nearest.
        var answer = day.Check(best is null ? day.Initial : remainder.InWhole(best.Plan));
        return answer.Violations.Any(broken => broken.Rule == PastRule.Name) ? day.Check(day.Initial) : answer;
    }

    /// <summary>A plan with the cost and the vehicles of the answer. It is asked for often, so each is kept.</summary>
    public CheckedPlan Figures(CheckedPlan best) => day is null ? best : answers.GetValue(best, Answer);

    /// <summary>What the reader should know of how the answer came about.</summary>
    public IEnumerable<string> NotesOn(CheckedPlan answer) =>
        whole.Data.Margin > 0 && (!answer.Feasible || answer.UnservedPlaces.Length > 0)
            ? ReplanNotes.Of(answer).Append($"The margin makes each window close {TimeText.Span(whole, whole.Data.Margin)} "
                + "sooner, which the reasons for leaving out a stop take into account.")
            : ReplanNotes.Of(answer);

    /// <summary>The costs of the rest of a day lack its past, so their curve is moved to end at the answer's.</summary>
    public Trace InWhole(Trace trace, CheckedPlan answer) =>
        day is not null && answer.Feasible && trace.History is [.., var last]
            ? trace with
            {
                History = [.. trace.History.Select(point => point with { Cost = point.Cost - last.Cost + answer.Cost })],
                ReplicationCosts = [.. trace.ReplicationCosts.Select(cost => cost - last.Cost + answer.Cost)],
            }
            : trace;

    private static Replan? ReplanOf(SolveOptions options) =>
        !options.Replans ? null
        : options.InitialPlan is null
            ? throw new InputException("A replan needs the plan that the drivers have, as its initial plan.")
        : Methods.Find(options.Method) is not AutoMethod
            ? throw new InputException($"The method {options.Method} cannot replan a day. Only auto can.")
        : new Replan(options.InitialPlan, options.Now, options.Upset);
}
