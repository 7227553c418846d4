namespace SomCluster.Solvers.Chaotic;

/// <summary>Hoshino's chaotic neurons (equations 2 to 5), and the steering of θ. It knows nothing of routes.</summary>
internal sealed class ChaoticNetwork
{
    /// <summary>F_min, and F_max at the start, in percent.</summary>
    private const double LeastRate = 5, FirstMostRate = 20;

    /// <summary>What θ and F_max change by in one iteration.</summary>
    private const double Step = 0.01;

    /// <summary>So many ε below zero, an input gives an output under 1e-13, which is taken for none.</summary>
    private const double Silence = 30;

    private readonly ChaoticParameters parameters;
    private readonly double[] refractory;
    private readonly double[] outputs;
    private double outputSum;
    private int fired;
    private int iterations;

    /// <param name="parameters">The neurons' parameters.</param>
    /// <param name="refractory">Each neuron's ζ at the start.</param>
    public ChaoticNetwork(ChaoticParameters parameters, double[] refractory)
    {
        this.parameters = parameters;
        this.refractory = refractory;
        outputs = new double[refractory.Length];
        Threshold = parameters.Threshold;
    }

    /// <summary>θ.</summary>
    public double Threshold { get; private set; }

    /// <summary>The percentage of neurons that fired in the last iteration.</summary>
    public double FiringRate { get; private set; }

    /// <summary>F_max, in percent.</summary>
    public double MostRate => Math.Max(LeastRate, FirstMostRate - Step * iterations);

    public double Output(int neuron) => outputs[neuron];

    /// <summary>
    /// Begins a neuron's update with equation 3, as a recursion. Returns the gain at or below which the neuron stays
    /// silent, so that the search for its best move can pass over such moves.
    /// </summary>
    public double Recover(int neuron)
    {
        refractory[neuron] = parameters.Decay * refractory[neuron] - parameters.Refractoriness * outputs[neuron]
            + (1 - parameters.Decay) * Threshold;
        return -(Bias(neuron) + Silence * parameters.Softness) / parameters.GainScale;
    }

    /// <summary>Ends the update with the gain of the neuron's best move, if any, and says whether it fires.</summary>
    public bool Fires(int neuron, double? gain)
    {
        var output = gain is null
            ? 0
            : 1 / (1 + Math.Exp(-(parameters.GainScale * gain.Value + Bias(neuron)) / parameters.Softness));
        outputSum += output - outputs[neuron];
        outputs[neuron] = output;
        fired += output > 0.5 ? 1 : 0;
        return output > 0.5;
    }

    public void EndIteration()
    {
        FiringRate = 100.0 * fired / outputs.Length;
        if (parameters.Adjust)
        {
            Threshold += FiringRate > MostRate ? -Step : FiringRate < LeastRate ? Step : 0;
        }

        fired = 0;
        iterations++;
    }

    /// <summary>ζ + η.</summary>
    private double Bias(int neuron) => refractory[neuron] + parameters.Coupling * (1 - outputSum);
}
