using SomCluster.Solvers.Fuzzy;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

public class EquationTests
{
    /// <summary>Two vehicles of 9, and stops of 6, 5 and 3 that are 10, 20 and 30 from the depot.</summary>
    private static readonly Problem Three = Problems.At((0, 0), (10, 0), (0, 20), (-30, 0)).WithDemands(9, 6, 5, 3).Build();

    private readonly SomInput input = new(Three);
    private readonly Rings rings = new(RingKernels.Widest);
    private readonly RingLoads loads;

    public EquationTests()
    {
        input.Load(TrainingSet.Of(Three, [1, 2, 3], [0, 0]), asSegment: false);
        loads = Loads();
        rings.Reset(2, 4, closed: true);
        Place(0, [0, 3, 3, 0], [0, 0, 4, 4]);
        Place(1, [100, 101, 101, 100], [0, 0, 1, 1]);
    }

    [Fact]
    public void The_mean_distance_to_the_depot_is_scaled_to_25() =>
        Assert.Equal(
            [12.5f, 25, 37.5f], input.Points[..3].Select(point => MathF.Round((point - input.Starts[0]).Length(), 3)));

    [Fact]
    public void Steinhaus_bias_is_the_square_of_one_plus_the_fullness()
    {
        loads.Add(0, 0);
        loads.Add(0, 2);

        Assert.Equal([new Handicap(1, 10 * 4), new Handicap(1, 10)], Handicaps(CompetitionRule.Steinhaus));
    }

    [Fact]
    public void Torkis_bias_is_the_square_of_the_load_over_one_plus_the_capacity()
    {
        loads.Add(0, 1);

        Assert.Equal([new Handicap(1, 10 * 0.25f), new Handicap(1, 0)], Handicaps(CompetitionRule.Torki));
    }

    [Fact]
    public void Somhoms_rule_multiplies_by_the_rings_length() =>
        Assert.Equal([new Handicap(14, 0), new Handicap(4, 0)], Handicaps(CompetitionRule.Somhom));

    [Fact]
    public void A_bias_hands_the_stop_to_a_farther_ring()
    {
        // The nearest neurons are 47 and 50 away.
        Assert.Equal(new Neuron(0, 1), rings.Winner([new(1, 2.9f), Handicap.None], 50, 0));
        Assert.Equal(new Neuron(1, 0), rings.Winner([new(1, 3.1f), Handicap.None], 50, 0));
    }

    [Fact]
    public void An_inhibited_neuron_cannot_win_again()
    {
        rings.Take(new Neuron(0, 1));

        Assert.Equal(new Neuron(0, 2), rings.Nearest(50, 0));
    }

    [Fact]
    public void The_winner_and_its_neighbours_move_by_equation_8()
    {
        rings.Neighbourhood.Set(learningRate: 0.5, gain: 2, tension: 0.1, reach: 1);

        rings.Update(new Neuron(0, 0), 10, 0);

        var pull = 0.5 * Math.Exp(-1 / 4.0);
        Assert.Equal(0 + 0.5 * 10 + 0.1 * (3 - 0 + 0), rings.X(0)[0], 5);
        Assert.Equal(3 + pull * 7 + 0.1 * (3 - 6 + 0), rings.X(0)[1], 5);
        Assert.Equal(3, rings.X(0)[2]);
        Assert.Equal(4 - pull * 4 + 0.1 * (0 - 8 + 4), rings.Y(0)[3], 5);
    }

    [Fact]
    public void An_epoch_cools_by_step_6_and_equation_5()
    {
        var parameters = new SomParameters(new SomSchedule(), ringSize: 40);

        parameters.Cool();

        Assert.Equal(16 * 0.97, parameters.Gain, 12);
        Assert.Equal(0.3 * 0.97, parameters.Tension, 12);
        Assert.Equal(25 / 1.25, parameters.BiasWeight, 12);
    }

    [Fact]
    public void The_controller_slows_an_overloaded_map_down_to_a_floor()
    {
        var parameters = new SomParameters(new SomSchedule(), ringSize: 40);
        parameters.Observe(1.2);
        parameters.Observe(1.5);

        parameters.Steer(FuzzyController.Default);

        Assert.Equal(1.25, parameters.Trend, 12);
        Assert.Equal(0.03 * 0.75, parameters.Cooling, 12);
        Assert.Equal(0.01 * 0.75, parameters.BiasDecay, 12);
        for (var step = 0; step < 10; step++)
        {
            parameters.Steer(FuzzyController.Default);
        }

        Assert.Equal(0.005, parameters.Cooling);
    }

    [Fact]
    public void A_restricted_ring_wins_only_what_fits_unless_no_ring_can()
    {
        var competition = Restricting(epochs: 0);
        Place(1, [500, 501, 501, 500], [0, 0, 1, 1]);
        var wins = Loads();
        wins.Add(0, 0);

        Assert.Equal(0, competition.Winner(2, wins).Ring);
        Assert.Equal(1, competition.Winner(1, wins).Ring);

        wins.Add(1, 0);
        wins.Add(1, 1);
        competition.Restrict(loads, wins, 0);
        Assert.Equal(2, competition.RestrictedCount);
        Assert.Equal(0, competition.Winner(1, wins).Ring);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(10, 10)]
    public void A_restriction_lasts_as_long_as_the_overload_or_a_set_time(int epochs, int lasts)
    {
        var competition = Restricting(epochs);

        var lasted = 0;
        for (; competition.RestrictedCount > 0; lasted++)
        {
            competition.Restrict(Loads(), Loads(), epochs);
        }

        Assert.Equal(lasts, lasted);
    }

    /// <summary>A competition after an epoch that overloaded ring 0.</summary>
    private Competition Restricting(int epochs)
    {
        var competition = new Competition(input, rings);
        competition.Reset();
        competition.Weigh(CompetitionRule.Nearest, new RingStanding(input, rings, loads, 0));
        loads.Add(0, 0);
        loads.Add(0, 1);
        competition.Restrict(loads, Loads(), epochs);
        return competition;
    }

    private RingLoads Loads()
    {
        var empty = new RingLoads(input);
        empty.Clear();
        return empty;
    }

    private Handicap[] Handicaps(CompetitionRule rule)
    {
        var handicaps = new Handicap[2];
        rule.Weigh(handicaps, new RingStanding(input, rings, loads, BiasWeight: 10));
        return handicaps;
    }

    private void Place(int ring, float[] xs, float[] ys)
    {
        xs.CopyTo(rings.X(ring));
        ys.CopyTo(rings.Y(ring));
        rings.Settle();
    }
}
