using CsCheck;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Tests;

public class OptimumTests
{
    private const int ProblemCount = 2000;

    private static readonly Gen<(int Seed, int Stops)[]> Draws =
        Gen.Select(Gen.Int.Uniform, Gen.UInt.Uniform, (seed, size) => (seed, 1 + (int)(size % 7))).Array[ProblemCount];

    /// <summary>CsCheck seeds only its first sample, so that one holds all the problems.</summary>
    [Fact]
    public void AutoAgreesWithAnExhaustiveSearchUnderAnyMixOfRules() => Draws.Sample(
        draws =>
        {
            var results = draws.AsParallel().AsOrdered().Select(draw => Compare(draw.Seed, draw.Stops, Auto)).ToList();
            var misses = results.Select(result => result.Miss).OfType<string>().ToList();

            Assert.True(misses.Count == 0, $"{misses.Count} misses:\n{string.Join('\n', misses.Take(40))}");
            Assert.InRange(results.Count(result => !result.HasPlan), ProblemCount / 50, ProblemCount / 4);
        },
        seed: new PCG(1, 1).ToString(),
        iter: 1,
        threads: 1,
        print: draws => $"{draws.Length} problems");

    /// <summary>
    /// <c>auto</c> tries every plan of such a problem. Larger ones rest on the search, so it is held to this too.
    /// </summary>
    [Fact]
    public void TheSearchAloneNearlyAlwaysAgreesToo()
    {
        const int Count = 400;
        var misses = Enumerable.Range(0, Count).AsParallel().AsOrdered()
            .Select(seed => Compare(seed, 1 + seed % 7, Search).Miss).OfType<string>().ToList();

        Assert.True(misses.Count <= Count / 100, $"{misses.Count} misses:\n{string.Join('\n', misses)}");
    }

    /// <summary>Once every plan has been tried, a long search could only hide a miss.</summary>
    private static CheckedPlan Auto(Problem problem) =>
        Inline.Solve(problem, new SolveOptions { Iterations = TinyProblem.Is(problem) ? 500 : 20_000 }).Plan;

    private static CheckedPlan Search(Problem problem)
    {
        var (model, rng) = (new SearchModel(problem), new Rng(1));
        var start = Repair.Of(problem, Plan.Empty, rng, new Deadline(0));
        var effort = new Effort(20_000, double.PositiveInfinity, Deadline.None);
        return PlanChecker.Check(problem, PlanSearch.From(model, start, rng).Anneal(new Cooling(2, 0.01), effort));
    }

    private static (bool HasPlan, string Miss) Compare(int seed, int stops, Func<Problem, CheckedPlan> solve)
    {
        var problem = MixedProblems.Make(seed, stops, MixedProblems.EveryRule, anyUnits: true);
        var optimum = Exhaustive.Solve(problem);
        var found = solve(problem);
        var agree = optimum is null ? !found.Feasible : found.Feasible && AreAsGood(optimum, found);
        return (optimum is not null, agree ? null : $"Make({seed}, {stops}): {found.Score}, not {optimum?.Score}");
    }

    private static bool AreAsGood(CheckedPlan one, CheckedPlan other)
    {
        // A duration that lies between large clock readings has their noise, and so has its price.
        var noise = one.Routes.Concat(other.Routes)
            .Sum(route => 1e-14 * route.Departure * route.Type.CostPerHour / one.Problem.Data.Hour);
        bool Near(double a, double b) => Math.Abs(a - b) <= 1e-9 * a + noise;
        return (one.Score.LostPriority, one.Score.Dropped) == (other.Score.LostPriority, other.Score.Dropped)
            && Near(one.Score.Primary, other.Score.Primary)
            && Near(one.Score.Secondary, other.Score.Secondary);
    }
}
