namespace SomCluster.Solvers.Fuzzy;

/// <summary>A triangular fuzzy set. A foot at infinity makes that side stay at 1.</summary>
internal readonly record struct FuzzySet(double Left, double Peak, double Right)
{
    public double Membership(double value) =>
        value < Peak ? Slope(Peak - value, Peak - Left)
        : value > Peak ? Slope(value - Peak, Right - Peak)
        : 1;

    private static double Slope(double offset, double width) => offset < width ? 1 - offset / width : 0;
}
