namespace SomCluster.Routing.Model;

/// <summary>The largest input that the product takes, and the slack that it allows on a rule.</summary>
internal static class Limits
{
    public const int Stops = 1_000_000;
    public const int StopsWithMatrix = 10_000;
    public const long FileBytes = 1L << 30;
    public const int JsonDepth = 32;
    public const int LoadKinds = 16;
    public const int Priority = 1_000_000;

    /// <summary>
    /// The largest coordinate, distance, time, load or cost; sums of a million stay far from overflow.
    /// </summary>
    public const double Magnitude = 1e15;

    /// <summary>A limit with room for floating-point noise, so that ten loads of 0.1 fit a capacity of 1.</summary>
    public static double WithSlack(double limit) => limit + Slack(limit);

    /// <summary>
    /// Likewise for a length of time, which has the noise of the clock readings that it lies between.
    /// </summary>
    public static double WithSlack(double limit, double clock) => limit + Slack(Math.Max(limit, clock));

    /// <summary>Whether a value is past a limit and its slack.</summary>
    public static bool Exceeds(double value, double limit) => value > limit && value > WithSlack(limit);

    /// <summary>How far apart two sums of this size may be, and still be taken for the same.</summary>
    public static double Noise(double size) => Math.Min(1e-12 * Math.Abs(size), Slack(size));

    /// <summary>
    /// A billionth of a small number, but no more than a millionth of a unit until doubles are too coarse for that.
    /// From there it is some hundreds of their steps, and never more than a quarter of a unit.
    /// </summary>
    private static double Slack(double size)
    {
        size = Math.Abs(size);
        var fine = double.ClampNative(1e-9 * size, 1e-12, 1e-6);
        return double.ClampNative(1e-13 * size, fine, 0.25);
    }
}
