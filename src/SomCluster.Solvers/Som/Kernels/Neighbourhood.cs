namespace SomCluster.Solvers.Som;

/// <summary>
/// An epoch's weights for the neurons around a winner (equations 8 and 9). A neuron's entry is at the ring's size plus
/// its position less the winner's, so the weights of a vector of neurons lie side by side.
/// </summary>
internal sealed class Neighbourhood
{
    /// <summary>A weight below this moves no float, and would lead to denormal numbers, which are slow.</summary>
    private const double Negligible = 1e-7;

    private int size;

    /// <summary>μF(d): the share of the way to the stop that a neuron goes.</summary>
    public AlignedArray<float> Pull { get; private set; }

    /// <summary>λ within reach and 0 beyond: how strongly a neuron is drawn towards its two neighbours.</summary>
    public AlignedArray<float> Tension { get; private set; }

    /// <summary>How many neurons on each side of the winner move.</summary>
    public int Reach { get; private set; }

    /// <summary>Whether the last neuron of a ring is next to the first.</summary>
    public bool Closed { get; private set; }

    public void Reset(int ringSize, bool closed)
    {
        (size, Closed, Reach) = (ringSize, closed, 0);
        if (2 * size > Pull.Length)
        {
            (Pull, Tension) = (new(3 * size), new(3 * size));
        }

        Pull.Slice(0, Pull.Length).Clear();
        Tension.Slice(0, Tension.Length).Clear();
    }

    /// <param name="learningRate">μ.</param>
    /// <param name="gain">G.</param>
    /// <param name="tension">λ.</param>
    /// <param name="reach">H, in neurons.</param>
    /// <param name="tensionEverywhere">Whether λ acts beyond H too.</param>
    public void Set(double learningRate, double gain, double tension, int reach, bool tensionEverywhere = false)
    {
        tension = tension < Negligible ? 0 : tension;
        var farthest = Math.Min(tensionEverywhere ? size : reach, (size - 1) / 2);

        // exp(-d²/G²) by its ratio from one d to the next, which is exp(-(2d + 1)/G²).
        var ratio = Math.Exp(-1 / Math.Max(gain * gain, 0.01));
        var growth = ratio * ratio;
        var pull = learningRate;
        var distance = 0;
        for (; distance <= farthest && (pull > 0 || tension > 0); distance++)
        {
            Write(distance, (float)pull, (float)tension);
            (pull, ratio) = pull * ratio < Negligible || distance >= reach ? (0, 0) : (pull * ratio, ratio * growth);
        }

        for (var stale = distance; stale <= Reach; stale++)
        {
            Write(stale, 0, 0);
        }

        Reach = Math.Max(0, distance - 1);
    }

    private void Write(int distance, float pull, float tension)
    {
        Pull[size + distance] = Pull[size - distance] = pull;
        Tension[size + distance] = Tension[size - distance] = tension;
        if (Closed && distance > 0)
        {
            Pull[distance] = Pull[2 * size - distance] = pull;
            Tension[distance] = Tension[2 * size - distance] = tension;
        }
    }
}
