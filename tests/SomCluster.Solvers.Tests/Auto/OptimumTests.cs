using CsCheck;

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
            var results = draws.AsParallel().AsOrdered().Select(draw => Compare(draw.Seed, draw.Stops)).ToList();
            var misses = results.Select(result => result.Miss).OfType<string>().ToList();

            Assert.True(misses.Count == 0, $"{misses.Count} misses:\n{string.Join('\n', misses.Take(40))}");
            Assert.InRange(results.Count(result => !result.HasPlan), ProblemCount / 50, ProblemCount / 4);
        },
        seed: new PCG(1, 1).ToString(),
        iter: 1,
        threads: 1,
        print: draws => $"{draws.Length} problems");

    private static (bool HasPlan, string Miss) Compare(int seed, int stops)
    {
        var problem = MixedProblems.Make(seed, stops, MixedProblems.EveryRule, anyUnits: true);
        var optimum = Exhaustive.Solve(problem);
        var found = Inline.Solve(problem, new SolveOptions { Iterations = 20_000 }).Plan;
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
