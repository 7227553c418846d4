namespace SomCluster.Solvers.Search;

/// <summary>The two prices that most rules know.</summary>
internal static class Prices
{
    public const double Barred = double.PositiveInfinity;

    public static double FreeIf(bool allowed) => allowed ? 0 : Barred;
}
