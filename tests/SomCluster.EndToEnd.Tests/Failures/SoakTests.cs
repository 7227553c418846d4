using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class SoakTests(ITestOutputHelper output) : ClusterTest(output)
{
    /// <summary>The benchmark program's <c>soak</c> runs long ones. This is one brief round that loses two coordinators.</summary>
    [NetworkFact(postgres: true)]
    public async Task A_short_soak_breaks_no_promise()
    {
        const int Faults = 6;
        var seed = Enumerable.Range(1, 10_000).First(seed =>
            Fault.Round(new Random(seed), Faults, coordinators: 3, nodes: 5) is { Count: Faults } round
            && round.Any(fault => fault.Kind == FaultKind.KillTwoOfThree)
            && round.All(fault => fault.Start + fault.Length < TimeSpan.FromSeconds(6)));
        var soak = new Soak(Site, seed, onPostgres: true, Output.WriteLine);

        await soak.RunAsync(Faults);

        Assert.Equal(2, soak.Jobs.Compared + soak.Jobs.Cancelled);
    }
}
