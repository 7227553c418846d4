using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Chaotic;

namespace SomCluster.Solvers.Tests;

public class ChaoticMoveTests
{
    private const double VehicleCost = 1000;

    [Fact]
    public void An_insertion_that_empties_a_route_gains_gamma()
    {
        var tables = new WindowTables(Problems.At((0, 0), (3, 0), (3, 4)).Build());
        var plan = new TimedPlan(tables, tables.Timed([1], [2]));
        var move = RunSwap.None(double.NegativeInfinity);

        new SimpleMoves(plan, VehicleCost).Insert(1, 1, ref move);
        plan.Apply(move);

        Assert.Equal(1000 + 6 + 10 - 12, move.Gain);
        Assert.Equal([[1, 2]], plan.Routes.StopsOf());
    }

    [Fact]
    public void An_exchange_of_neighbours_uncrosses_a_rectangle()
    {
        var tables = new WindowTables(Problems.At((0, 0), (3, 0), (3, 4), (0, 4)).Build());
        var plan = new TimedPlan(tables, tables.Timed([2, 1, 3]));
        var move = RunSwap.None(double.NegativeInfinity);

        new SimpleMoves(plan, VehicleCost).Exchange(2, ref move);
        plan.Apply(move);

        Assert.Equal(18 - 14, move.Gain);
        Assert.Equal([[1, 2, 3]], plan.Routes.StopsOf());
    }

    [Theory]
    [InlineData("exchange", "plane")]
    [InlineData("exchange", "one-way")]
    [InlineData("exchange", "open")]
    [InlineData("insertion", "plane")]
    [InlineData("insertion", "one-way")]
    [InlineData("insertion", "open")]
    [InlineData("cross", "plane")]
    [InlineData("cross", "one-way")]
    [InlineData("cross", "open")]
    public void The_move_found_is_the_best_that_the_checker_accepts(string kind, string roads)
    {
        var data = WindowedProblems.Random(18, seed: 3, width: 3000);
        var problem = (roads switch
        {
            "one-way" => data.WithOneWayRoads(seed: 4),
            "open" => data with { Fleet = [data.Fleet[0] with { Open = true }] },
            _ => data,
        }).Build();
        var tables = new WindowTables(problem);
        var plan = new TimedPlan(tables, new BraysyConstruction(tables, 1, 1, farSeeds: true).Build());
        var made = 0;
        foreach (var stop in problem.Stops.Concat(problem.Stops))
        {
            var before = Objective(problem, plan.Routes.StopsOf());
            var gain = Candidates(plan, stop, kind).Select(routes => before - Objective(problem, routes))
                .Append(double.NegativeInfinity).Max();

            var move = Find(plan, stop, kind);

            Assert.Equal(gain, move.Gain, 1e-6);
            if (move.Exists)
            {
                plan.Apply(move);
                Assert.Equal(before - gain, Objective(problem, plan.Routes.StopsOf()), 1e-6);
                made++;
            }
        }

        Assert.InRange(made, 18, 36);
    }

    private static RunSwap Find(TimedPlan plan, int stop, string kind)
    {
        var move = RunSwap.None(double.NegativeInfinity);
        switch (kind)
        {
            case "exchange":
                new SimpleMoves(plan, VehicleCost).Exchange(stop, ref move);
                break;
            case "insertion":
                new SimpleMoves(plan, VehicleCost).Insert(stop, 1, ref move);
                break;
            default:
                new CrossExchange(plan, VehicleCost).Find(stop, ref move);
                break;
        }

        return move;
    }

    private static double Objective(Problem problem, int[][] routes) =>
        PlanChecker.Check(problem, Plan.Of(routes)) is { Feasible: true } plan
            ? plan.Distance + VehicleCost * plan.Routes.Count
            : double.PositiveInfinity;

    /// <summary>Every plan that one move of this kind leads to, made by cutting and joining lists.</summary>
    private static IEnumerable<int[][]> Candidates(TimedPlan plan, int stop, string kind)
    {
        var routes = plan.Routes.StopsOf();
        if (kind == "exchange")
        {
            return
                from other in routes.SelectMany(stops => stops)
                where other != stop
                select routes.Select(stops => stops.Select(s => s == stop ? other : s == other ? stop : s).ToArray())
                    .ToArray();
        }

        var own = routes.Single(stops => stops.Contains(stop));
        var start = Array.IndexOf(own, stop);
        var longest = kind == "cross" ? CrossExchange.LongestRun : 1;
        var runs = Enumerable.Range(1, Math.Min(longest, own.Length - start)).Select(n => own[start..(start + n)]);
        var within =
            from run in runs
            let rest = own.Except(run).ToArray()
            from at in Enumerable.Range(0, rest.Length + 1)
            where at != start
            select (int[][])[.. routes.Except([own]), [.. rest[..at], .. run, .. rest[at..]]];
        var between =
            from run in runs
            from other in routes.Except([own])
            from at in Enumerable.Range(0, other.Length + 1)
            from end in Enumerable.Range(at, kind == "cross" ? Math.Min(longest, other.Length - at) + 1 : 1)
            where run.Length < own.Length || end - at < other.Length
            select (int[][])
            [
                .. routes.Except([own, other]),
                [.. own[..start], .. other[at..end], .. own[(start + run.Length)..]],
                [.. other[..at], .. run, .. other[end..]],
            ];
        return within.Concat(between);
    }
}
