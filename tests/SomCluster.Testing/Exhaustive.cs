using SomCluster.Routing.Checking;

namespace SomCluster.Testing;

/// <summary>The best plan of a tiny problem, from every way to share its stops among the vehicles.</summary>
internal sealed class Exhaustive
{
    private readonly Problem problem;
    private readonly CheapestRoutes[] cheapest;
    private readonly List<Route> routes = [];
    private readonly int[] used;
    private (Score Score, Plan Plan)? best;

    private Exhaustive(Problem problem)
    {
        this.problem = problem;
        cheapest = [.. problem.Fleet.Select((_, type) => new CheapestRoutes(problem, type))];
        used = new int[problem.Fleet.Length];
    }

    /// <summary>The optimum, or null when there is no plan.</summary>
    public static CheckedPlan Solve(Problem problem)
    {
        var search = new Exhaustive(problem);
        search.Share(problem.Stops.Sum(stop => 1 << stop), default);
        return search.best is { } best ? PlanChecker.Check(problem, best.Plan) : null;
    }

    /// <summary>Places the lowest of the stops that are left. No part of a score ever falls on the way.</summary>
    private void Share(int left, Score score)
    {
        if (best is { } known && !score.Beats(known.Score))
        {
            return;
        }

        if (left == 0)
        {
            best = (score, new Plan([.. routes]));
            return;
        }

        var stop = int.TrailingZeroCount(left);
        for (var set = left; set > 0 && routes.Count < problem.MaxVehicles; set = (set - 1) & left)
        {
            for (var type = 0; type < used.Length && (set & (1 << stop)) != 0; type++)
            {
                if (used[type] < problem.Fleet[type].Count && cheapest[type].For(set) is { } route)
                {
                    routes.Add(route.Route);
                    used[type]++;
                    Share(left - set, With(score, route.Cost));
                    used[type]--;
                    routes.RemoveAt(routes.Count - 1);
                }
            }
        }

        if (problem.Data.AllowUnserved || double.IsFinite(problem.Penalty(stop)))
        {
            Share(left - (1 << stop), Without(score, stop));
        }
    }

    private Score With(Score score, double cost) => problem.Objective switch
    {
        Objective.Longest => score with { Primary = Math.Max(score.Primary, cost), Secondary = score.Secondary + cost },
        Objective.Vehicles => score with { Primary = score.Primary + 1, Secondary = score.Secondary + cost },
        _ => score with { Primary = score.Primary + cost },
    };

    private Score Without(Score score, int stop)
    {
        score = score with { LostPriority = score.LostPriority + problem.Priority(stop) };
        var penalty = problem.Penalty(stop);
        return double.IsInfinity(penalty) ? score with { Dropped = score.Dropped + 1 }
            : problem.Objective == Objective.Vehicles ? score with { Secondary = score.Secondary + penalty }
            : score with { Primary = score.Primary + penalty };
    }
}
