using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Local;
using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Tests;

public class SolverTests
{
    private static readonly Problem Forty = Problems.Scattered(40).Build();

    [Theory]
    [InlineData("fuzzy-som", 12, null)]
    [InlineData("auto", null, 4000L)]
    public async Task One_seed_gives_one_plan_on_any_number_of_threads(
        string method, int? replications, long? iterations)
    {
        var options = new SolveOptions { Method = method, Replications = replications, Iterations = iterations };

        var one = await Solver.SolveAsync(Forty, options with { Threads = 1 });
        var three = await Solver.SolveAsync(Forty, options with { Threads = 3 });

        Assert.True(one.Plan.Feasible);
        Assert.Equal(Specimen.Describe(one.Plan), Specimen.Describe(three.Plan));
        Assert.Equal(one.Counts, three.Counts);
    }

    [Fact]
    public async Task Cancelling_gives_the_best_plan_so_far()
    {
        using var cancellation = new CancellationTokenSource();
        var progress = new Progress<SolveProgress>(now =>
        {
            if (now is { BestCost: not null, Fraction: < 1 })
            {
                cancellation.Cancel();
            }
        });
        var endless = new SolveOptions { TimeLimit = TimeSpan.FromHours(1) };

        var result =
            await Solver.SolveAsync(Forty, endless, progress, cancellation.Token).WaitAsync(Eventually.Patience);

        Assert.True(result.Plan.Feasible);
    }

    [Fact]
    public async Task A_job_that_is_cancelled_at_once_still_finishes_its_first_plan()
    {
        var result = await Solver.SolveAsync(Forty, cancellation: new CancellationToken(canceled: true));

        Assert.True(result.Plan.Feasible);
    }

    [Fact]
    public async Task Runs_and_telemetry_arrive_once_for_each_replication_and_in_order()
    {
        var pages = new PageList();
        using var solver = new LocalSolver(Serilog.Core.Logger.None);
        var options = new SolveOptions { Method = "fuzzy-som", Replications = 8, Threads = 3, AllTelemetry = true };

        var result = await solver.SolveAsync(Forty, options, rows: pages);

        var steps = pages.SelectMany(page => page.Telemetry).Select(row => (row.Replication, row.Epoch)).ToList();
        var runs = pages.SelectMany(page => page.Runs).ToList();
        Assert.Equal(steps.Distinct().Order(), steps);
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8], steps.Select(step => step.Replication).Distinct());
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8], runs.Select(run => run.Replication));
        Assert.Equal(result.Plan.Cost, runs.Min(run => run.Cost));
        Assert.All(runs, run => Assert.Equal("this machine", run.Node));
    }

    [Fact]
    public async Task Wrong_options_are_refused_by_name()
    {
        var refusal = await Assert.ThrowsAsync<InputException>(
            () => Solver.SolveAsync(Forty, new SolveOptions { Method = "guess" }));

        Assert.Contains("'guess'", refusal.Message);
    }

    [Fact]
    public async Task No_work_is_handed_out_while_the_rows_have_no_room()
    {
        var sink = new FullAtFirst();
        using var solver = new LocalSolver(Serilog.Core.Logger.None);

        var result = await solver.SolveAsync(Forty, new SolveOptions { Method = "savings", Threads = 1 }, rows: sink);

        Assert.True(result.Plan.Feasible);
        Assert.Equal(FullAtFirst.Refusals, sink.RefusedBeforeRows);
    }

    private sealed class PageList : List<RowPage>, IRowSink;

    private sealed class FullAtFirst : IRowSink
    {
        public const int Refusals = 3;

        private int asked;

        public bool IsFull => asked++ < Refusals;

        public int RefusedBeforeRows { get; private set; }

        public void Add(RowPage rows) => RefusedBeforeRows = Math.Min(asked, Refusals);
    }
}
