using SomCluster.Client;
using SomCluster.Cluster.Security;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class RenewalTests(ITestOutputHelper output) : ClusterTest(output)
{
    /// <summary>On IPv6 where the machine has it, so that --bind, --join and --cluster are tried with it too.</summary>
    [Fact]
    public async Task A_job_and_its_client_outlast_a_renewal_after_which_the_old_secrets_are_refused()
    {
        var (folder, host) = (Site.PathOf("secrets"), FreePort.HasIPv6 ? "[::1]" : "127.0.0.1");
        Secrets.Create(folder);
        var old = Directory.CreateDirectory(Site.PathOf("old")).FullName;
        Array.ForEach(["ca.crt", "token"], name => File.Copy(Path.Combine(folder, name), Path.Combine(old, name)));
        var coordinator = Site.NodeOn(host, [], 0, "--secrets", folder, "--store", Site.PathOf("jobs.db"));
        var worker = Site.NodeOn(host, [], 1, "--secrets", folder, "--join", coordinator.Address);
        await Eventually.TrueAsync("the worker has joined", () => worker.Count("Working for") > 0);
        using var client = new ClusterSolver(worker.Url, folder);
        var problem = Problems.Scattered(20).Build();
        var before = await client.SubmitAsync(problem, new() { Method = "savings" });

        foreach (var step in new[] { "prepare", "switch", "retire" })
        {
            var seen = (Coordinator: coordinator.Count("Took up"), Worker: worker.Count("Took up"));
            Assert.Equal(0, (await Site.Run("secrets", folder, "--renew", step).EndAsync()).Code);
            await Eventually.TrueAsync(
                $"both have taken up the step {step}",
                () => coordinator.Count("Took up") > seen.Coordinator && worker.Count("Took up") > seen.Worker);
        }

        var after = await client.SolveAsync(problem, new() { Method = "savings" });
        Assert.Equal((await client.FollowAsync(before)).Plan.Cost, after.Plan.Cost);
        Assert.Equal(0, (await Site.Run("jobs", "--cluster", coordinator.Url, "--secrets", folder).EndAsync()).Code);
        using var untrusting = new ClusterSolver(coordinator.Url, old);
        await Assert.ThrowsAsync<ClusterException>(() => untrusting.FollowAsync(before));
        File.Copy(Path.Combine(folder, "ca.crt"), Path.Combine(old, "ca.crt"), overwrite: true);
        Assert.Contains("401", (await Assert.ThrowsAsync<ClusterException>(() => untrusting.FollowAsync(before))).Message);
    }
}
