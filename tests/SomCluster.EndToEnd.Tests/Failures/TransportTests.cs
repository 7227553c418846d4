using SomCluster.Routing.Model;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class TransportTests(ITestOutputHelper output) : ClusterTest(output)
{
    /// <summary>
    /// A worker refuses a problem that does not match its hash, and the plans depend on every number.
    /// </summary>
    [Fact]
    public async Task A_hundred_thousand_stops_and_a_matrix_of_two_thousand_reach_a_remote_worker_whole()
    {
        var coordinator = Site.Node(0, "--store", Site.PathOf("jobs.db"));
        var worker = Site.Node(1, "--join", coordinator.Address);
        await coordinator.AwaitClusterAsync(nodes: 2, threads: 1);
        var stops = new Workload(() => Problems.Scattered(100_000), "--method", "savings");
        var matrix = new Workload(() => WithMatrix(2000), "--method", "savings");

        await stops.AssertSameAsLocalAsync(Site, stops.Submit(Site, worker.Url));
        await matrix.AssertSameAsLocalAsync(Site, matrix.Submit(Site, coordinator.Url));

        Assert.All((await coordinator.GetAsync("/jobs")).AsArray(), job => Assert.Equal(1, Items(job, worker)));
    }

    private static ProblemData WithMatrix(int places)
    {
        var random = new Random(1);
        var distances = new double[places * places];
        for (var from = 0; from < places; from++)
        {
            for (var to = 0; to < from; to++)
            {
                distances[from * places + to] = distances[to * places + from] = random.Next(1, 1000);
            }
        }

        return Problems.Scattered(places - 1) with { X = [], Y = [], DistanceMatrix = distances };
    }
}
