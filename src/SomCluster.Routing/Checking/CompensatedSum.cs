using System.Runtime.CompilerServices;

namespace SomCluster.Routing.Checking;

/// <summary>A sum that keeps what each addition rounds away, so that its error does not grow with its terms.</summary>
internal readonly struct CompensatedSum(double rounded, double lost = 0)
{
    public double Value => double.IsFinite(rounded) ? rounded + lost : rounded;

    /// <summary>Knuth's two-sum.</summary>
    public static CompensatedSum operator +(CompensatedSum sum, double term) => sum.Add(term);

    public static double Of(IEnumerable<double> terms) =>
        terms.Aggregate(default(CompensatedSum), (sum, term) => sum + term).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CompensatedSum Add(double term)
    {
        var total = rounded + term;
        var taken = total - rounded;
        return new CompensatedSum(total, lost + ((rounded - (total - taken)) + (term - taken)));
    }
}
