using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace SomCluster.Cli.Experiments;

/// <summary>Wilcoxon's test of whether paired differences lie evenly about 0.</summary>
internal static class SignedRankTest
{
    private const int MostExact = 200;

    /// <summary>The two-sided p. Zeros are left out, and equal sizes share their mean rank.</summary>
    public static double P(IEnumerable<double> differences)
    {
        double[] signed = [.. differences.Where(difference => difference != 0)];
        var ranks = signed.Select(Math.Abs).Ranks(RankDefinition.Average);
        var above = ranks.Where((_, index) => signed[index] > 0).Sum();
        var lesser = Math.Min(above, ranks.Sum() - above);
        var tail = ranks.Length <= MostExact
            ? ExactTail(ranks, lesser)
            : Normal.CDF(ranks.Sum() / 2, Math.Sqrt(ranks.Sum(rank => rank * rank)) / 2, lesser);
        return Math.Min(1, 2 * tail);
    }

    /// <summary>The chance that ranks picked by a coin add up to no more than this. Doubled, they are whole.</summary>
    private static double ExactTail(double[] ranks, double most)
    {
        var chances = new double[(int)Math.Round(2 * most) + 1];
        chances[0] = 1;
        foreach (var rank in ranks.Select(rank => (int)Math.Round(2 * rank)))
        {
            for (var sum = chances.Length - 1; sum >= 0; sum--)
            {
                chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
            }
        }

        return chances.Sum();
    }
}
