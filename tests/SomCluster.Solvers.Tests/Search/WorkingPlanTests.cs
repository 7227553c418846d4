using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Tests;

public class WorkingPlanTests
{
    [Fact]
    public void AKeptChangeCostsWhatTheCheckerSaysAndAnUndoneOneLeavesNoTrace()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var data = MixedProblems.Make(seed, stops: 25, MixedProblems.EveryRule).Data;
            var problem = (data with { AllowUnserved = true, Objective = Objective.Distance }).Build();
            UnderRules.Run(this, nameof(Iterate), new SearchModel(problem), new Rng((ulong)seed));
        }
    }

    private static void Iterate<TRules>(SearchModel model, Rng rng)
        where TRules : struct, IRule<TRules>
    {
        var plan = PlanLoader<TRules>.Load(model, Plan.Empty);
        var move = new RuinAndRecreate<TRules>(model, plan, rng);
        for (var iteration = 0; iteration < 300; iteration++)
        {
            var before = Text(plan.ToPlan());
            move.Ruin(move.RandomStop());
            if (move.Recreate(allowance: 30))
            {
                plan.Keep();
            }
            else
            {
                plan.Undo();
                Assert.Equal(before, Text(plan.ToPlan()));
            }

            var verdict = PlanChecker.Check(model.Problem, plan.ToPlan());
            Assert.Empty(verdict.Violations);
            Assert.Equal(verdict.Cost, plan.Cost, 0.05);
            Assert.Equal(verdict.Score.LostPriority, plan.LostPriority);
            Assert.Equal(verdict.UnservedPlaces, plan.AbsentStops.Order());
        }
    }

    private static string Text(Plan plan) =>
        string.Join('|', plan.Routes.Select(route => $"{route.Type}:{string.Join(' ', route.Stops)}"));
}
