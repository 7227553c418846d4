namespace SomCluster.Solvers.Tests;

/// <summary>Small days with a mixed fleet, too large to try every plan, in a short run.</summary>
public class FleetMixTests
{
    [Fact]
    public void AShortRunFindsTheBestMixOfVans()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var problem = Day(seed, stops: 10);

            var found = Inline.Solve(problem, new SolveOptions { Iterations = 20_000 }).Plan;

            Assert.Equal(Exhaustive.Solve(problem).Cost, found.Cost, 6);
        }
    }

    [Fact]
    public void ALorryTakesOverFromFourVansWhereOnlyTheWholeChangePays()
    {
        // Forty stops in a far village fill four vans. The lorry costs more than three of them, and less than four.
        var random = new Random(1);
        var builder = new ProblemBuilder().AddDepot(new("yard", 0, 0))
            .AddVehicles(new() { Name = "van", Capacity = [10], FixedCost = 1000 })
            .AddVehicles(new() { Name = "lorry", Capacity = [40], FixedCost = 4300 });
        for (var stop = 0; stop < 40; stop++)
        {
            builder.AddStop(new($"{stop}", 100 + random.Next(10), random.Next(10)) { Demand = [1] });
        }

        var plan = Inline.Solve(builder.Build(), new SolveOptions { Iterations = 20_000 }).Plan;

        Assert.Equal("lorry", Assert.Single(plan.Routes).Type.Name);
    }

    private static Problem Day(int seed, int stops)
    {
        var random = new Random(seed);
        var builder = new ProblemBuilder().AddDepot(new("yard", 50, 50));
        for (var stop = 0; stop < stops; stop++)
        {
            builder.AddStop(new($"{stop}", random.Next(100), random.Next(100)) { Demand = [random.Next(4, 20)] });
        }

        foreach (var capacity in new[] { 22, 35, 52 })
        {
            builder.AddVehicles(new()
            {
                Capacity = [capacity],
                FixedCost = capacity * random.Next(6, 10),
                CostPerDistance = 1 + capacity * random.NextDouble() / 50,
            });
        }

        return builder.Build();
    }
}
