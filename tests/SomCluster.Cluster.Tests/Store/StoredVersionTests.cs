using Serilog.Core;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;

namespace SomCluster.Cluster.Tests;

/// <summary>
/// version-1.db is the store of a version 1.0 node that was killed in the middle of its third job, with the node's
/// address taken out. Every later version must open it, so it is never made again: a new schema adds a file.
/// </summary>
public class StoredVersionTests
{
    private const string MixedFleetJob = "04f09d438dff";
    private const string SavingsJob = "be40f1cb30a3";
    private const string InterruptedJob = "664d6b714d41";

    [Fact]
    public async Task A_node_serves_the_finished_jobs_of_version_1_and_resumes_the_other()
    {
        await using var scratch = new ScratchSchema(Engine.Sqlite);
        File.Copy(Path.Combine(Repository.Root, "tests/SomCluster.Cluster.Tests/Store/version-1.db"), scratch.Location);
        var store = await scratch.OpenAsync();
        var checkpoint = CheckpointMessage.Parser.ParseFrom(await store.ReadAsync(InterruptedJob, JobPart.Checkpoint));
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        var node = new Node(new NodeSettings { Port = 0, Threads = 1, Store = scratch.Location }, Logger.None);
        var running = node.RunAsync(stop.Token);
        try
        {
            while (node.Jobs.NotReady is not null && !running.IsCompleted)
            {
                await Task.Delay(50, stop.Token);
            }

            var ended = await node.Jobs.FollowAsync(InterruptedJob, stop.Token).LastAsync(stop.Token);
            var jobs = await node.Jobs.ListAsync(new(), stop.Token);
            var resumed = (await node.Jobs.GetResultAsync(InterruptedJob, stop.Token)).Result;

            Assert.Equal([InterruptedJob, SavingsJob, MixedFleetJob], jobs.Select(job => job.Id));
            Assert.Equal((JobPhase.Finished, 150), (ended.Phase, resumed.Counts.Replications));
            Assert.Empty(resumed.Plan.Violations);
            Assert.Equal(TraceCodec.FromMessage(checkpoint.Ledger.Trace).History[0], resumed.Trace.History[0]);
            Assert.Equal(482.962602275, (await node.Jobs.GetResultAsync(SavingsJob, stop.Token)).Result.Plan.Cost, 9);
            AssertMixedFleet((await node.Jobs.GetResultAsync(MixedFleetJob, stop.Token)).Result);
        }
        finally
        {
            await stop.CancelAsync();
            await running;
        }
    }

    /// <summary>version-2.db was made the same way: a day with shipments, and 400 replications that had begun.</summary>
    [Fact]
    public async Task A_node_serves_the_finished_job_of_version_2_and_resumes_the_other()
    {
        await using var nodes = new TestNodes();
        var settings = nodes.Coordinator(1);
        File.Copy(Path.Combine(Repository.Root, "tests/SomCluster.Cluster.Tests/Store/version-2.db"), settings.Store);
        var jobs = (await nodes.StartReadyAsync(settings)).Jobs;

        var resumed = await jobs.FollowAsync("9ee359e8ffde", default).LastAsync();
        var day = (await jobs.GetResultAsync("9eddd6972dca", default)).Result.Plan;

        Assert.Equal((JobPhase.Finished, 400), (resumed.Phase, resumed.Progress.Counts.Replications));
        Assert.Contains(resumed.WorkTally.Shares, share => share.Node == "127.0.0.1:17911");
        Assert.Equal((true, 3), (day.Feasible, day.Routes.Count));
        Assert.Equal(76.978149576, day.Cost, 8);
    }

    private static void AssertMixedFleet(SolveResult result)
    {
        var first = result.Plan.Routes[0];

        Assert.Equal(("auto", 7, 2000), (result.Method, result.Seed, result.Counts.Iterations));
        Assert.Empty(result.Plan.Violations);
        Assert.Equal(597.474987749, result.Plan.Cost, 9);
        Assert.Equal(("Box truck", "A13"), (first.Vehicle, first.Stops[0].Id));
        Assert.Equal(524.101451623, first.Stops[0].Departure, 9);
    }
}
