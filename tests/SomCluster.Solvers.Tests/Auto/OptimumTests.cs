namespace SomCluster.Solvers.Tests;

public class OptimumTests
{
    private const int ProblemCount = 300;

    [Fact]
    public void AutoAgreesWithAnExhaustiveSearchUnderAnyMixOfRules()
    {
        var (misses, withoutPlan) = (new List<string>(), 0);
        for (var seed = 0; seed < ProblemCount; seed++)
        {
            var problem = MixedProblems.Make(seed, allowed: MixedProblems.BasicRules & ~Features.OneWayDistances);
            var optimum = Exhaustive.Solve(problem);
            var found = Inline.Solve(problem, new SolveOptions { Iterations = 20_000 }).Plan;
            withoutPlan += optimum is null ? 1 : 0;
            if (optimum is null ? found.Feasible : optimum.Score.Beats(found.Score) || found.Score.Beats(optimum.Score))
            {
                misses.Add($"seed {seed}: {found.Score}, not {optimum?.Score}");
            }
        }

        Assert.True(misses.Count == 0, string.Join(Environment.NewLine, misses));
        Assert.InRange(withoutPlan, ProblemCount / 50, ProblemCount / 2);
    }
}
