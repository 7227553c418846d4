using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Replications;

/// <summary>The setting that every paper's method has.</summary>
internal static class AsPrinted
{
    public static Setting.Switch Setting { get; } =
        new("as-printed", false, "The paper's values, and none of our additions. Other settings still apply.");

    public static bool In(SolveOptions options) => Setting.In(options);
}
