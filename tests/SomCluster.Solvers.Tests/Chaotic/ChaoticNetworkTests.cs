using SomCluster.Solvers.Chaotic;

namespace SomCluster.Solvers.Tests;

public class ChaoticNetworkTests
{
    private static readonly ChaoticParameters Table3 = ChaoticParameters.From(new SolveOptions());

    [Fact]
    public void The_defaults_are_the_papers() =>
        Assert.Equal(new ChaoticParameters(0.02, 0.2, 0.94, 0.6, 0, 0.002, true), Table3);

    [Theory]
    [InlineData(-29.9, true, 0.731059)]
    [InlineData(-30.1, false, 0.268941)]
    public void A_rested_neuron_fires_on_a_loss_below_theta_over_beta(double gain, bool fires, double output)
    {
        var network = new ChaoticNetwork(Table3, [0.6]);

        Assert.Equal(-33, network.Recover(0), 9);
        Assert.Equal(fires, network.Fires(0, gain));
        Assert.Equal(output, network.Output(0), 6);
    }

    [Fact]
    public void Firing_inhibits_a_neuron_by_the_sum_of_equation_3()
    {
        var network = new ChaoticNetwork(Table3, [0.6]);
        var floors = new List<double>();
        foreach (var gain in new double?[] { 100, 100, null, null })
        {
            floors.Add(Math.Round(network.Recover(0), 6));
            network.Fires(0, gain);
        }

        // ζ is 0.6, then 0.6 - 0.2, then 0.6 - 0.2 (1 + 0.94), then 0.6 - 0.2 (0.94 + 0.94²).
        Assert.Equal([-33, -23, -13.6, -14.764], floors);
    }

    [Fact]
    public void Neurons_that_fired_inhibit_the_others()
    {
        var network = new ChaoticNetwork(Table3 with { Coupling = 0.1 }, [0.6, 0.6, 0.6]);
        var floors = new List<double>();
        for (var neuron = 0; neuron < 3; neuron++)
        {
            floors.Add(Math.Round(network.Recover(neuron), 6));
            network.Fires(neuron, 100);
        }

        Assert.Equal([-38, -33, -28], floors);
    }

    [Theory]
    [InlineData(4, true, 0.61)]
    [InlineData(5, true, 0.6)]
    [InlineData(20, true, 0.6)]
    [InlineData(21, true, 0.59)]
    [InlineData(0, false, 0.6)]
    public void Theta_moves_when_the_firing_rate_leaves_its_band(int firing, bool adjust, double theta)
    {
        var network = new ChaoticNetwork(Table3 with { Adjust = adjust }, new double[100]);
        for (var neuron = 0; neuron < firing; neuron++)
        {
            network.Fires(neuron, 100);
        }

        network.EndIteration();

        Assert.Equal(firing, network.FiringRate);
        Assert.Equal(theta, network.Threshold, 9);
    }

    [Theory]
    [InlineData(500, 15)]
    [InlineData(1500, 5)]
    [InlineData(2000, 5)]
    public void The_band_narrows_to_its_lower_edge(int iterations, double most)
    {
        var network = new ChaoticNetwork(Table3, [0]);
        for (var iteration = 0; iteration < iterations; iteration++)
        {
            network.EndIteration();
        }

        Assert.Equal(most, network.MostRate, 9);
    }
}
