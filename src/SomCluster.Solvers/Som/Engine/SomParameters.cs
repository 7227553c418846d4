using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Solvers.Som;

/// <summary>The values that change in the course of a training.</summary>
/// <param name="schedule">How they change.</param>
/// <param name="ringSize">M.</param>
/// <param name="unit">The length of one unit of the map, in the units for which δ is meant.</param>
internal struct SomParameters(SomSchedule schedule, int ringSize, double unit = 1)
{
    private const double LeastCooling = 0.005;
    private const double MostCooling = 0.3;

    /// <summary>Keeps δ within the doubles, however many steps push it one way.</summary>
    private const double MostBiasDecay = 1e6;

    /// <summary>G.</summary>
    public double Gain { get; private set; } = schedule.Gain + schedule.GainShare * ringSize;

    /// <summary>λ.</summary>
    public double Tension { get; private set; } = schedule.Tension;

    /// <summary>ν.</summary>
    public double BiasWeight { get; private set; } = schedule.BiasScale * SomInput.MeanDistance;

    /// <summary>α.</summary>
    public double Cooling { get; private set; } = schedule.Cooling;

    /// <summary>δ.</summary>
    public double BiasDecay { get; private set; } = schedule.BiasDecay;

    /// <summary>x1: the fullest ring's load over its capacity, when it was last observed (equation 10).</summary>
    public double Fullness { get; private set; }

    /// <summary>x2: that over the x1 before it (equation 11).</summary>
    public double Trend { get; private set; } = 1;

    public void Observe(double fullness) => (Fullness, Trend) = (fullness, Fullness > 0 ? fullness / Fullness : 1);

    /// <summary>One step of the controller on the last observation.</summary>
    public void Steer(FuzzyController controller)
    {
        var (alpha, delta) = controller.Factors(Fullness, Trend);
        Cooling = Math.Clamp(Cooling * alpha, LeastCooling, MostCooling);
        BiasDecay = Math.Min(BiasDecay * delta, MostBiasDecay);
    }

    /// <summary>The end of an epoch (step 6, and equation 5).</summary>
    public void Cool()
    {
        Gain *= 1 - Cooling;
        Tension *= schedule.TensionCools ? 1 - Cooling : 1;
        BiasWeight /= 1 + BiasDecay * BiasWeight * unit;
    }
}
