using SomCluster.Routing.Model;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class EveryMethodTests
{
    private static readonly (double, double)[] Corner = [(0, 0), (4, 0), (8, 0), (0, 3), (0, 6)];

    /// <summary>Each problem, with the distance from the depot to its farthest stop.</summary>
    private static readonly Dictionary<string, (ProblemData Data, double Farthest)> Degenerate = new()
    {
        ["no stops"] = (Problems.At((0, 0)), 0),
        ["one stop"] = (Problems.At((0, 0), (3, 4)), 5),
        ["all at one place"] = (Problems.At([(0, 0), .. Enumerable.Repeat((3.0, 4.0), 14)]), 5),
        ["all at the depot"] = (Problems.At([.. Enumerable.Repeat((3.0, 4.0), 15)]), 0),
        ["on one line"] = (Problems.At([.. Enumerable.Range(0, 15).Select(step => (step * 7 % 15.0, 2.0))]), 14),
        ["a corner"] = (Problems.At(Corner), 8),
    };

    public static TheoryData<string> Names => [.. Methods.All.Select(method => method.Name)];

    public static TheoryData<string> Papers => [.. Methods.All.Select(method => method.Name).Except(["auto"])];

    [Theory]
    [MemberData(nameof(Names))]
    public void Degenerate_problems_are_solved_by_every_method_that_fits(string name)
    {
        var options = new SolveOptions { Method = name, Replications = 1, Iterations = 200 };
        foreach (var (kind, (data, farthest)) in Degenerate)
        {
            var fitting = Variants(data).Where(problem => Methods.Find(name).Misfit(problem) is null).ToList();

            Assert.NotEmpty(fitting);
            Assert.All(fitting, problem =>
            {
                var plan = Inline.Solve(problem, options).Plan;
                Assert.True(plan.Feasible, $"{kind}: {string.Join(' ', plan.Violations.Select(broken => broken.Message))}");
                Assert.InRange(plan.Cost, 2 * farthest, 2 * farthest * problem.StopCount);
            });
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_method_that_does_not_fit_names_those_that_do(string name)
    {
        var data = Problems.At(Corner);
        var awkward = (data with { Closes = [99, 99, 99, 99, 99], AllowUnserved = true }).Build();
        var problems = Variants(data).Append(awkward).ToList();
        var refused = problems.FindAll(problem => Methods.Find(name).Misfit(problem) is not null);

        Assert.Equal(name == "auto", refused.Count == 0);
        Assert.All(refused, problem =>
        {
            var error = Assert.Throws<InputException>(() => new JobRun(problem, new SolveOptions { Method = name }));
            var named = error.Message.Split("These fit this problem: ")[1].TrimEnd('.').Split(", ");
            Assert.StartsWith($"The method {name} ", error.Message, StringComparison.Ordinal);
            Assert.Contains("auto", named);
            Assert.Equal(Methods.All.Where(other => other.Misfit(problem) is null).Select(other => other.Name), named);
        });
    }

    [Theory]
    [MemberData(nameof(Papers))]
    public void A_papers_method_keeps_each_rule_or_refuses_it_by_name(string name)
    {
        var method = Methods.Find(name);
        var objective = Enum.GetValues<Objective>().First(aim => method.Misfit(Day(Features.None, aim)) is null);
        var options = new SolveOptions { Method = name, Replications = 1, Iterations = 200 };
        foreach (var rule in Enum.GetValues<Features>().Except([Features.None]))
        {
            var day = Day(rule, rule == Features.OptionalStops ? Objective.Distance : objective);
            Assert.True(day.Has(rule), $"The day lacks {rule}.");
            if (method.Misfit(day) is null)
            {
                Assert.True(MixedProblems.BasicRules.HasFlag(rule), $"It takes {rule}.");
                Assert.Empty(Inline.Solve(day, options).Plan.Violations);
            }
            else
            {
                var refusal = Assert.Throws<InputException>(() => new JobRun(day, options)).Message;
                var named = FeatureScan.Names(day.Features).Where(refusal.Split(". These fit")[0].Contains);
                Assert.Contains(named, one => rule < Features.Collections || one == FeatureScan.Names(rule).Single());
            }
        }

        static Problem Day(Features rule, Objective objective) =>
            (WorkingDays.Of(12, rule) with { Objective = objective, VehicleLimit = 6 }).Build();
    }

    /// <summary>Each objective; no loads, zero demands and real ones; one vehicle to more than there are stops.</summary>
    private static IEnumerable<Problem> Variants(ProblemData data)
    {
        var stops = data.Ids.Length - 1;
        var weightless = data.WithDemands(3, new double[stops]);
        var loaded = data.WithDemands(3, [.. Enumerable.Repeat(1.0, stops)]);
        ProblemData[] fleets =
        [
            data with { VehicleLimit = 1 },
            data with { VehicleLimit = stops + 3 },
            weightless,
            weightless with { VehicleLimit = 2 },
            loaded,
            loaded with { VehicleLimit = stops + 3 },
        ];
        return Enum.GetValues<Objective>().SelectMany(objective => fleets
            .Where(fleet => objective != Objective.Longest || fleet.VehicleLimit != VehicleType.Unlimited)
            .Select(fleet => (fleet with { Objective = objective }).Build()));
    }
}
