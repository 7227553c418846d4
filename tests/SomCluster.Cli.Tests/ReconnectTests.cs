using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Tests;

public sealed class ReconnectTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly LogCapture log = new();
    private readonly ScriptedJobs jobs = new();

    public void Dispose()
    {
        folder.Dispose();
        log.Dispose();
    }

    [Fact]
    public async Task A_follower_turns_to_the_next_node_when_its_own_stops()
    {
        var first = jobs.Server();
        await using var second = jobs.Server();
        var running = Solve($"{await first.StartAsync()},{await second.StartAsync()}");
        await log.Shows("New best 77");

        await first.DisposeAsync();
        await log.Shows("Reached the cluster");
        jobs.End(JobPhase.Finished);

        var run = (await running).Succeeded();
        Assert.Contains("Feasible plan", run.Out);
        Assert.All(["Waiting for the cluster", "out again: 2 items", "a:7400"], it => Assert.Contains(it, run.Error));
    }

    [Fact]
    public async Task A_follower_waits_for_its_only_node_to_restart()
    {
        var before = jobs.Server();
        var url = await before.StartAsync();
        var running = Solve(url);
        await log.Shows("New best 77");

        await before.DisposeAsync();
        await log.Shows("Waiting for the cluster");
        jobs.End(JobPhase.Finished);
        await using var after = jobs.Server(new Uri(url).Port);
        await after.StartAsync();

        Assert.Contains("Feasible plan", (await running).Succeeded().Out);
    }

    [Fact]
    public async Task A_submission_is_repeated_under_one_key_until_there_is_a_coordinator()
    {
        jobs.Failures.Enqueue(new RefusedException(Refusal.Unavailable, "No coordinator."));
        jobs.End(JobPhase.Finished);
        await using var server = jobs.Server();

        (await Solve(await server.StartAsync())).Succeeded();

        Assert.Equal(2, jobs.Keys.Count);
        Assert.NotNull(Assert.Single(jobs.Keys.Distinct()));
    }

    [Fact]
    public async Task A_stop_request_ends_the_job_of_solve_with_its_plan_and_leaves_that_of_jobs_running()
    {
        using var stop = new CancellationTokenSource();
        using var stopWatching = new CancellationTokenSource();
        using var watcherLog = new LogCapture();
        await using var server = jobs.Server();
        var url = await server.StartAsync();
        var solving = Solve(url, stop.Token);
        var watching = Run.Of(["jobs", "one", "--cluster", url], null, watcherLog, stopWatching.Token);
        await Task.WhenAll(log.Shows("New best 77"), watcherLog.Shows("New best 77"));

        await stopWatching.CancelAsync();
        (await watching).Refused(1, "The job goes on");
        Assert.False(solving.IsCompleted);
        await stop.CancelAsync();

        Assert.Contains("Feasible plan", (await solving).Succeeded().Out);
    }

    [Fact]
    public async Task A_failed_job_is_exit_code_1_and_a_full_queue_3()
    {
        jobs.Failures.Enqueue(new RefusedException(Refusal.QueueFull, "The queue is full."));
        jobs.End(JobPhase.Failed, "Item 4 crashed.");
        await using var server = jobs.Server();
        string[] line = ["solve", folder.Pairs(), "--cluster", await server.StartAsync()];

        (await Run.Of(line)).Refused(3, "The queue is full.");
        (await Run.Of(line)).Refused(1, "Item 4 crashed.");
    }

    [Fact]
    public async Task A_cluster_that_cannot_be_reached_is_exit_code_3()
    {
        using var nobody = new HeldPort();

        (await Solve(nobody.Url)).Refused(3, $"Cannot reach the cluster at {nobody.Url}");
    }

    private Task<Run> Solve(string cluster, CancellationToken stop = default) =>
        Run.Of(["solve", folder.Pairs(), "--cluster", cluster], null, log, stop)
            .WaitAsync(Wait.Deadline, CancellationToken.None);
}
