using SomCluster.Client;
using SomCluster.Client.Http;
using SomCluster.Cluster;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class ClusterSolverTests(RunningNode node)
{
    private static readonly Problem Small = Problems.Scattered(30).Build();
    private static readonly SolveOptions Endless = new() { TimeLimit = TimeSpan.FromHours(1) };

    [Fact]
    public async Task Calls_that_overlap_pass_a_dead_node_and_give_the_plans_of_the_local_solver()
    {
        using var nobody = new HeldPort();
        using var cluster = new ClusterSolver($"{nobody.Url},{node.Url}");

        await Task.WhenAll(Enumerable.Range(1, 3).Select(async seed =>
        {
            var options = new SolveOptions { Iterations = 300, Seed = seed, Threads = 1 };
            SolveProgress last = null;
            var remote = await cluster.SolveAsync(Small, options, new Listener(now => last = now));
            var local = await Solver.SolveAsync(Small, options);

            Assert.Equal(Rounds(local), Rounds(remote));
            Assert.Equal((seed, local.Plan.Cost), (remote.Seed, remote.Plan.Cost));
            Assert.Equal(local.Plan.Cost, last.BestCost.Value, 6);
        }));
    }

    [Fact]
    public async Task Cancelling_a_solve_gives_its_best_plan()
    {
        using var cluster = new ClusterSolver(node.Url);
        using var stop = new CancellationTokenSource();
        var atFirstPlan = new Listener(now => stop.CancelAfter(now.BestCost is null ? Timeout.Infinite : 0));

        var result = await cluster.SolveAsync(Small, Endless, atFirstPlan, stop.Token).WaitAsync(Wait.Deadline);

        Assert.True(result.Plan.Feasible);
    }

    [Fact]
    public async Task A_submitted_job_outlives_its_client_and_is_deleted_only_when_it_has_ended()
    {
        string job;
        using (var first = new ClusterSolver(node.Url))
        {
            job = await first.SubmitAsync(Small, Endless);
        }

        using var cluster = new ClusterSolver(node.Url);
        var planned = new TaskCompletionSource();
        var following = cluster.FollowAsync(job, new Listener(now => _ = now.BestCost > 0 && planned.TrySetResult()));
        await planned.Task.WaitAsync(Wait.Deadline);
        await Assert.ThrowsAsync<ClusterException>(() => cluster.DeleteAsync(job));
        await cluster.CancelAsync(job);

        Assert.Equal(30, (await following).Plan.Routes.Sum(route => route.Stops.Count));
        await cluster.DeleteAsync(job);
        await Assert.ThrowsAsync<InputException>(() => cluster.FollowAsync(job));
    }

    [Fact]
    public async Task Failures_have_the_types_of_the_local_solver()
    {
        var jobs = new ScriptedJobs();
        jobs.End(JobPhase.Failed, "Item 4 crashed.");
        await using var server = jobs.Server();
        using var failing = new ClusterSolver(await server.StartAsync());
        using var cluster = new ClusterSolver(node.Url);

        await Assert.ThrowsAsync<JobFailedException>(() => failing.SolveAsync(Small));
        await Assert.ThrowsAsync<InputException>(() => cluster.SolveAsync(Small, new() { Method = "guess" }));
    }

    [Theory]
    [InlineData("box", "http://box:8080/")]
    [InlineData("::1", "http://[::1]:8080/")]
    [InlineData("[::1]", "http://[::1]:8080/")]
    [InlineData("[::1]:81", "http://[::1]:81/")]
    [InlineData("https://[::1]:81/routes", "https://[::1]:81/routes/")]
    public void A_host_alone_gets_the_scheme_and_the_usual_port(string text, string url) =>
        Assert.Equal(url, Assert.Single(NodeUrls.Parse("--cluster", text, secured: false)).AbsoluteUri);

    private static IEnumerable<string> Rounds(SolveResult result) =>
        result.Plan.Routes.Select(route => string.Join(' ', route.Stops.Select(visit => visit.Id)));

    /// <summary>Unlike <see cref="Progress{T}"/>, it has heard everything by the time that the solve returns.</summary>
    private sealed class Listener(Action<SolveProgress> hear) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => hear(value);
    }
}
