using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

/// <summary>A test of real nodes. When it ends, their logs go to its output.</summary>
public abstract class ClusterTest(ITestOutputHelper output) : IDisposable
{
    private protected Site Site { get; } = new() { Config = "somcluster.checkpoint-interval = 200ms" };

    private protected ITestOutputHelper Output => output;

    public void Dispose()
    {
        output.WriteLine(Site.Logs);
        Site.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Waits until the newest job is running and fits a condition, and gives it.</summary>
    private protected static async Task<JsonNode> AwaitJobAsync(
        NodeProcess node, string what, Func<JsonNode, bool> fits)
    {
        JsonNode job = null;
        await Eventually.TrueAsync(what, async () =>
        {
            job = (await node.GetAsync("/jobs"))?.AsArray().FirstOrDefault();
            Assert.False(job?["ended"] is not null, $"The job ended before {what}.");
            return job is not null && fits(job);
        });
        return job;
    }

    /// <summary>
    /// Gives a cluster's only worker its time in slices until a condition holds, and leaves it frozen. So a short job
    /// cannot end before the test has done its harm, however late a loaded machine lets it.
    /// </summary>
    private protected static Task HoldWhenAsync(NodeProcess worker, string what, Func<Task<bool>> condition) =>
        Eventually.TrueAsync(what, () =>
        {
            worker.RunFor(TimeSpan.FromMilliseconds(30));
            return condition();
        });

    /// <summary>The same until the newest job fits a condition.</summary>
    private protected static Task HoldWhenAsync(
        NodeProcess worker, NodeProcess node, string what, Func<JsonNode, bool> fits) =>
        HoldWhenAsync(worker, what, async () => await node.GetAsync("/jobs") is JsonArray and [var job, ..] && fits(job));

    /// <summary>How many of a job's items a node has done.</summary>
    private protected static long Items(JsonNode job, NodeProcess node) =>
        job["shares"].AsArray()
            .Where(share => (string)share["node"] == node.Address).Sum(share => (long)share["items"]);
}
