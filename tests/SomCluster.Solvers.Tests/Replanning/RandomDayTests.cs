using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Routing.Replanning;

namespace SomCluster.Solvers.Tests;

/// <summary>Days with any mixture of rules, replanned at any time.</summary>
public class RandomDayTests
{
    private const int Days = 25;

    private static readonly SolveOptions Quick = new() { Iterations = 300 };

    [Fact]
    public void A_day_in_which_nothing_has_changed_is_the_same_day_from_any_time()
    {
        Assert.All(Planned(), day =>
        {
            var (_, before, random) = day;
            for (var count = 0; count < 20; count++)
            {
                var now = TimeIn(before, random);
                var under = new DayUnderWay(before.Problem, new Replan(InitialPlan.Of(before), now));
                var remainder = new Remainder(under);
                var rest = remainder.RestOf(under.Initial);
                var after = under.Check(remainder.InWhole(rest));

                Assert.Empty(PlanChecker.Check(remainder.Problem, rest).Violations.Select(broken =>
                    $"{now}: {broken.Message}"));
                Assert.Empty(after.Violations);
                Assert.Equal(before.Cost, after.Cost, 1e-6);
                Assert.Equal(Calls(before), Calls(after));
                Assert.Empty(after.Changes);
            }
        });
    }

    [Fact]
    public void A_van_that_rests_before_it_sets_out_and_again_on_the_way_has_set_out()
    {
        // It serves the first stop at 10, rests there until 12, drives until 20, rests until 30, and arrives at 122.
        DriverBreak Rest(double from, double minutes) => new() { Duration = minutes, Windows = [new(from, from)] };
        var van = new VehicleType { ShiftStart = 0, Breaks = [Rest(10, 2), Rest(20, 10)] };
        var data = Problems.At((0, 0), (10, 0), (110, 0)) with { Opens = [0, 0, 0], Closes = [500, 10, 500], Fleet = [van] };
        var before = PlanChecker.Check(data.Build(), Plan.Of([[1, 2]]));

        var after = Review.Of(before.Problem, before.Plan, InitialPlan.Of(before), now: 15).Plan;

        Assert.Equal([(10, true), (122, true)], after.Routes[0].Stops.Select(visit => (visit.Arrival, visit.Fixed)));
    }

    [Fact]
    public void A_replan_keeps_the_past_and_every_rule_and_can_be_read_back_and_replanned()
    {
        var (feasible, served) = (0, 0);
        Assert.All(Planned(), day =>
        {
            var (problem, before, random) = day;
            for (var (count, now) = (0, 0.0); count < 2 && before.Feasible && before.Routes.Count > 0; count++)
            {
                now = Math.Max(now, TimeIn(before, random));
                problem = problem.Without([.. before.Routes.SelectMany(route => route.Stops.Skip(1))
                    .Where(visit =>
                        visit.Arrival > now && problem.ShipmentAt(Array.IndexOf(problem.Data.Ids, visit.Id)) is null)
                    .Select(visit => visit.Id).OrderBy(_ => random.Next()).Take(1)]);
                var options = Quick with { InitialPlan = InitialPlan.Of(before), Now = now, Upset = random.Next(2) * 20 };
                var after = Inline.Solve(problem, options).Plan;
                var again = Review.Of(problem, after.Plan, InitialPlan.Of(after), now).Plan;

                AssertKeepsThePast(before, after, now);
                Assert.Equal(after.Violations.Select(broken => broken.Rule), again.Violations.Select(broken =>
                    broken.Rule));
                Assert.Equal(Calls(after), Calls(again));
                Assert.Equal(after.UnservedPlaces.Length, after.Omissions.Count);
                Assert.True(!after.Feasible || problem.HasMatrix
                    || problem.Data.TimeMatrix.Length + problem.Data.Profiles.Length > 0
                    || PlanChecker.Check(problem, after.Plan).Feasible);
                Assert.All(after.Violations, broken => Assert.NotEqual(PastRule.Name, broken.Rule));
                feasible += after.Feasible ? 1 : 0;
                served += after.Feasible && after.Changes.Any(change => change.Kind == ChangeKind.Added) ? 1 : 0;
                before = after;
            }
        });

        Assert.True(feasible > Days / 2 && served > Days / 5, $"{feasible} feasible, {served} with a new stop");
    }

    /// <summary>Each problem with a feasible plan for all but one of its orders.</summary>
    private static IEnumerable<(Problem Problem, CheckedPlan Plan, Random Random)> Planned() =>
        from seed in Enumerable.Range(0, Days)
        let problem = MixedProblems.Make(seed, stops: 14, MixedProblems.EveryRule)
        let plan = Inline.Solve(problem.Without(problem.Data.Ids[^1]), Quick).Plan
        where plan is { Feasible: true, Routes.Count: > 0 }
        select (problem, plan, new Random(seed));

    /// <summary>Any time of the day, or just one at which something begins or ends.</summary>
    private static double TimeIn(CheckedPlan plan, Random random)
    {
        var route = plan.Routes[random.Next(plan.Routes.Count)];
        var step = route.Steps[random.Next(route.Steps.Count)];
        double[] times = [step.Arrival, step.Departure, route.Departure + 1.1 * route.Duration * random.NextDouble()];
        return times[Math.Min(2, random.Next(5))];
    }

    private static IEnumerable<string> Calls(CheckedPlan plan) =>
        plan.Routes.SelectMany(route => route.Stops.Select(visit =>
        $"{route.Vehicle} {visit.Id} {visit.Departure + 1e-7:0.####}"));

    private static void AssertKeepsThePast(CheckedPlan before, CheckedPlan after, double now)
    {
        var visits = after.Routes.SelectMany(route => route.Stops, (route, visit) => (route.Vehicle, Visit: visit))
            .ToDictionary(each => each.Visit.Id);
        var begun = new HashSet<string>();
        foreach (var route in before.Routes.Where(route => route.Departure < now - 1e-6))
        {
            foreach (var visit in route.Stops.Where(visit => visit.Arrival < now + 1e-6 && visits.ContainsKey(visit.Id)))
            {
                begun.Add(visit.Id);
            }

            foreach (var visit in route.Stops.Where(visit => visit.Arrival < now - 1e-6))
            {
                Assert.Equal(route.Vehicle, visits[visit.Id].Vehicle);
                Assert.Equal(visit.Arrival, visits[visit.Id].Visit.Arrival, 1e-6);
                Assert.Equal(visit.Departure, visits[visit.Id].Visit.Departure, 1e-6);
            }

            var aboard = route.Steps.TakeWhile(step => step.Kind != StepKind.Reload || step.Departure < now)
                .Where(step =>
                    step.Kind == StepKind.Stop && before.Problem.HasDemand(step.Place) && visits.ContainsKey(step.Id));
            Assert.All(aboard, step => Assert.Equal(route.Vehicle, visits[step.Id].Vehicle));
        }

        Assert.All(visits.Values, each => Assert.True(begun.Contains(each.Visit.Id) || each.Visit.Arrival > now - 1e-6));
    }
}
