using System.Globalization;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Tests;

public class PublicInstanceTests
{
    private static readonly string[] ProblemExtensions = [".vrp", ".tsp", ".atsp", ".txt"];

    [SharedFact]
    public void Every_problem_is_read_unless_it_has_fixed_edges() => Assert.All(Files(ProblemExtensions), path =>
    {
        if (path.EndsWith("linhp318.tsp", StringComparison.Ordinal))
        {
            Assert.Contains("FIXED_EDGES_SECTION", Assert.Throws<InputException>(() => ProblemFile.Read(path)).Message);
            return;
        }

        var problem = ProblemFile.Read(path).Problem;
        Assert.True(problem.StopCount > 5);
        Assert.Empty(Obstacles.Of(problem));
    });

    [SharedFact]
    public void Every_published_plan_is_feasible_and_has_its_cost() => Assert.All(Files(".sol"), path =>
    {
        // The conventions are those of the collection's README.
        var (rounding, scale, tolerance) =
            (Path.GetFileName(Path.GetDirectoryName(path)), Path.GetFileName(path)) switch
            {
                ("fleet", ['X', ..]) => (Rounding.None, 0.01, 0.006),
                ("fleet", _) => (Rounding.None, 1000, 20),
                ("vrptw", _) => (Rounding.Tenths, 1, 1e-6),
                (_, ['C', 'M', 'T', ..]) => (Rounding.None, 1, 0.006),
                _ => (Rounding.Nearest, 1.0, 0.0),
            };
        var file = File.Exists(Path.ChangeExtension(path, ".vrp")) ? ".vrp" : ".txt";
        var problem =
            ProblemFile.Read(Path.ChangeExtension(path, file), new ReadOptions { Rounding = rounding }).Problem;

        var reading = PlanFile.Read(path, problem);
        var plan = PlanChecker.Check(problem, reading.Plan);

        Assert.Empty(plan.Violations);
        Assert.Equal(reading.StatedCost.Value, plan.Cost * scale, tolerance);
    });

    [SharedFact]
    public void Every_optimal_tour_has_the_best_known_length() => Assert.All(Files(".tour"), path =>
    {
        var file = path.Replace(".opt.tour", ".tsp");
        var row = File.ReadLines(Repository.Instance("best-known.csv"))
            .First(line => line.Contains($"/{Path.GetFileName(file)},distance,nearest,"));
        var problem = ProblemFile.Read(file).Problem;

        var plan = PlanChecker.Check(problem, PlanFile.Read(path, problem).Plan);

        Assert.Equal(
            (true, double.Parse(row.Split(',')[^1], CultureInfo.InvariantCulture)), (plan.Feasible, plan.Cost));
    });

    private static string[] Files(params string[] extensions)
    {
        string[] paths = [.. Directory.EnumerateFiles(Repository.Instance(""), "*", SearchOption.AllDirectories)
            .Where(path => extensions.Contains(Path.GetExtension(path)))];
        Assert.NotEmpty(paths);
        return paths;
    }
}
