using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace SomCluster.Cli.Experiments;

/// <summary>A figure with its 95% confidence interval, where there is enough data for one.</summary>
internal readonly record struct Estimate(double Value, double? Low, double? High)
{
    private const double UpperTail = 0.975;

    /// <summary>The mean with Student's interval, or null for no values.</summary>
    public static Estimate? MeanOf(IReadOnlyCollection<double> values)
    {
        if (values.Count < 2)
        {
            return values.Count == 0 ? null : new Estimate(values.Single(), null, null);
        }

        var (mean, spread) = values.MeanStandardDeviation();
        var margin = StudentT.InvCDF(0, 1, values.Count - 1, UpperTail) * spread / Math.Sqrt(values.Count);
        return new Estimate(mean, mean - margin, mean + margin);
    }

    /// <summary>A share in percent with Wilson's interval, which holds at 0 and at 100 too.</summary>
    public static Estimate? ShareOf(long hits, long tries)
    {
        if (tries == 0)
        {
            return null;
        }

        var (share, z) = ((double)hits / tries, Normal.InvCDF(0, 1, UpperTail));
        var (centre, scale) = (share + (z * z / 2 / tries), 100 / (1 + (z * z / tries)));
        var margin = z * Math.Sqrt((share * (1 - share) / tries) + (z * z / 4 / tries / tries));
        return new Estimate(100 * share, Math.Max(0, scale * (centre - margin)), Math.Min(100, scale * (centre + margin)));
    }
}
