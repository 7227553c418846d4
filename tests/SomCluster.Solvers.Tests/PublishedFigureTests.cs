using SomCluster.Formats;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

/// <summary>
/// Ties each paper's method, as printed, to a figure of that paper. Where it has a controller, a bias or a search, the
/// same run without that must miss the figure.
/// </summary>
public class PublishedFigureTests
{
    [SharedFact]
    public void The_fuzzy_som_is_feasible_95_times_in_100_on_eil33_only_with_its_controller_and_its_bias()
    {
        static double Feasible(string method, params string[] settings) =>
            2 * Solve(Read("cvrp/eil33.vrp", 4), method, 50, settings).Counts.Feasible;

        Near(95, margin: 10, Feasible("fuzzy-som"), without: [Feasible("updated-som"), Feasible("fuzzy-som", "c=0")]);
    }

    [SharedFact]
    public void The_updated_som_is_feasible_67_times_in_100_on_eil23_only_with_its_bias()
    {
        static double Feasible(params string[] settings) =>
            Solve(Read("cvrp/eil23.vrp", 3), "updated-som", 200, settings).Counts.Feasible / 2.0;

        Near(67, margin: 10, Feasible(), without: [Feasible("c=0")]);
    }

    [SharedFact]
    public void Torkis_som_reaches_537_on_CMT1_only_with_its_bias()
    {
        static double Best(params string[] settings) =>
            Solve(Read("cvrp/CMT1.vrp", 5), "torki-som", 50, settings).Plan is { Feasible: true } plan
                ? plan.Cost
                : double.NaN;

        Near(537, margin: 0.03 * 537, Best(), without: [Best("c=0")]);
    }

    [SharedFact]
    public void The_hybrid_som_averages_440_6_on_eil51_only_with_its_search()
    {
        static double Mean(params string[] settings) =>
            Solve(Read("tsp/eil51.tsp"), "hybrid-som", 20, settings).Trace.ReplicationCosts.Average();

        Near(440.6, margin: 0.01 * 440.6, Mean(), without: [Mean("tries=0")]);
    }

    [SharedFact]
    public void The_minmax_som_averages_172_on_CMT1_only_with_its_bias_towards_short_rings()
    {
        var problem = Balanced("cvrp/CMT1.vrp", 3);
        var blind = new SomReplicator(
            problem, PrintedRecipes.MinMax(problem.PlaceCount) with { Rule = CompetitionRule.Nearest }, false);
        var without = Enumerable.Range(1, 10)
            .Average(seed => PlanChecker.Check(problem, blind.Run(seed, new Rng((ulong)seed), Deadline.None).Plan).Cost);

        Near(172, margin: 0.03 * 172, Solve(problem, "minmax-som", 10).Trace.ReplicationCosts.Average(), [without]);
    }

    [SharedFact]
    public void Wrong_parameters_average_589_93_on_the_class_C2_only_with_theta_steered()
    {
        static double Mean(params string[] settings) => MeanOfC2("chaotic", 1500, ["beta=0.5", "alpha=0.5", .. settings]);

        Near(589.93, margin: 0.01 * 589.93, Mean(), without: [Mean("adjust=false")]);
    }

    [SharedFact]
    public void The_cross_exchange_averages_596_51_on_the_class_C2()
    {
        string[] table1 =
            ["beta=0.04", "alpha=0.5", "decay=0.8", "theta=0.4", "coupling=0.002", "epsilon=0.02", "adjust=false"];

        // A tenth of the paper's iterations is enough for this class.
        Near(596.51, margin: 0.015 * 596.51, MeanOfC2("chaotic-cross", 100, table1), without: []);
    }

    [SharedTheory]
    [InlineData("savings", 388.8)]
    [InlineData("sweep", 398.3)]
    public void Steinhauss_baselines_give_the_papers_cost_on_eil22(string method, double published) =>
        Near(published, margin: 0.05, Solve(Read("cvrp/eil22.vrp"), method, null).Plan.Cost, without: []);

    /// <summary>The paper leaves their rules open, so the margins are wide.</summary>
    [SharedTheory]
    [InlineData("farthest-insertion", "eil22", 2, 160, 0.02)]
    [InlineData("nearest-insertion", "eil22", 2, 183, 0.05)]
    [InlineData("elastic-net", "eil30", 2, 264, 0.05)]
    public void Somhoms_baselines_come_near_the_papers_longest_route(
        string method, string file, int vehicles, double published, double share) =>
        Near(published, share * published, Solve(Balanced($"cvrp/{file}.vrp", vehicles), method, 1).Plan.Cost, without: []);

    private static void Near(double published, double margin, double figure, double[] without)
    {
        Assert.InRange(figure, published - margin, published + margin);
        Assert.All(without, other => Assert.False(Math.Abs(other - published) <= margin, $"{other} is within the margin."));
    }

    /// <summary>Hoshino's tables give only the means of classes. Every plan of this one has three vehicles.</summary>
    private static double MeanOfC2(string method, int iterations, string[] settings) => Enumerable.Range(1, 8)
        .Select(file => Read($"vrptw/C20{file}.txt", objective: Objective.Vehicles))
        .Select(problem => Inline.Solve(problem, Options(method, 1, settings) with { Iterations = iterations }).Plan)
        .Average(plan => plan is { Feasible: true, Routes.Count: 3 } ? plan.Cost : double.NaN);

    private static Problem Read(string file, int? vehicles = null, Objective? objective = null) => ProblemFile.Read(
        Repository.Instance(file), new() { Vehicles = vehicles, Objective = objective, Rounding = Rounding.None }).Problem;

    private static Problem Balanced(string file, int vehicles) => ProblemFile.Read(
        Repository.Instance(file),
        new()
        {
            Vehicles = vehicles,
            Objective = Objective.Longest,
            Capacity = double.PositiveInfinity,
            Rounding = Rounding.None,
        }).Problem;

    private static SolveResult Solve(Problem problem, string method, int? replications, params string[] settings) =>
        Inline.Solve(problem, Options(method, replications, settings));

    private static SolveOptions Options(string method, int? replications, string[] settings) => new()
    {
        Method = method,
        Replications = replications,
        Settings = settings.Append("as-printed=true")
            .Select(text => text.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]),
    };
}
