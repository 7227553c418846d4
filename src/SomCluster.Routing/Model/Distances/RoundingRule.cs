namespace SomCluster.Routing.Model;

/// <summary>
/// The rounding that a problem's distances really get, which is not always its <see cref="Rounding"/>.
/// </summary>
internal static class RoundingRule
{
    public static bool Applies(ProblemData data) =>
        data.DistanceMatrix.Length == 0 && data.Metric is not (Metric.Ceiling or Metric.Att or Metric.Geo);

    /// <summary>One of nearest, none, tenths, CEIL_2D, ATT and GEO. A matrix is taken as given, so has none.</summary>
    public static string Name(ProblemData data) => data switch
    {
        { DistanceMatrix.Length: > 0 } => "none",
        { Metric: Metric.Ceiling } => "CEIL_2D",
        { Metric: Metric.Att } => "ATT",
        { Metric: Metric.Geo } => "GEO",
        _ => data.Rounding.ToString().ToLowerInvariant(),
    };
}
