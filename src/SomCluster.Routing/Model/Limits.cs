namespace SomCluster.Routing.Model;

/// <summary>The largest input that the product takes, and the slack that it allows on a rule.</summary>
internal static class Limits
{
    public const int Stops = 1_000_000;
    public const int StopsWithMatrix = 10_000;
    public const long FileBytes = 1L << 30;
    public const int JsonDepth = 32;
    public const int LoadKinds = 16;

    /// <summary>The largest coordinate, distance, time, load or cost; sums of a million stay far from overflow.</summary>
    public const double Magnitude = 1e15;

    /// <summary>A limit with room for floating-point noise, so that ten loads of 0.1 fit a capacity of 1.</summary>
    public static double WithSlack(double limit) => limit + 1e-9 * Math.Max(1, Math.Abs(limit));
}
