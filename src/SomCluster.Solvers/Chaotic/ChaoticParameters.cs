using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Chaotic;

/// <summary>The parameters of the chaotic neurons.</summary>
/// <param name="GainScale">β, equation 2.</param>
/// <param name="Refractoriness">α, equation 3.</param>
/// <param name="Decay">k_r, equation 3.</param>
/// <param name="Threshold">θ at the start, equation 3.</param>
/// <param name="Coupling">W, equation 4.</param>
/// <param name="Softness">ε of the sigmoid, equation 5.</param>
/// <param name="Adjust">Whether θ is steered by the firing rate (section 5).</param>
internal sealed record ChaoticParameters(
    double GainScale,
    double Refractoriness,
    double Decay,
    double Threshold,
    double Coupling,
    double Softness,
    bool Adjust)
{
    private static readonly Setting.Number Beta = new("beta", 0.02, 1e-9, 1e6, "β, the weight of a move's gain.");
    private static readonly Setting.Number Alpha = new("alpha", 0.2, 0, 1e6, "α, how much firing inhibits a neuron.");
    private static readonly Setting.Number Kr = new("decay", 0.94, 0, 0.9999, "k_r, how long the inhibition lasts.");
    private static readonly Setting.Number Theta = new("theta", 0.6, -1e6, 1e6, "θ, the bias towards firing.");
    private static readonly Setting.Number W = new("coupling", 0, 0, 1e6, "W, how much neurons inhibit each other.");
    private static readonly Setting.Number Epsilon = new("epsilon", 0.002, 1e-9, 1e6, "ε, the sigmoid's width.");
    private static readonly Setting.Switch Steer = new("adjust", true, "Steer θ by the firing rate.");

    public static IReadOnlyList<Setting> Settings { get; } = [Beta, Alpha, Kr, Theta, W, Epsilon, Steer];

    public static ChaoticParameters From(SolveOptions options) => new(
        Beta.In(options),
        Alpha.In(options),
        Kr.In(options),
        Theta.In(options),
        W.In(options),
        Epsilon.In(options),
        Steer.In(options));
}
