namespace SomCluster.Solvers.Fuzzy;

/// <summary>Steers a SOM by how full its fullest route is (x1), and by which way that is going (x2).</summary>
internal sealed class FuzzyController(FuzzyOutput alpha, FuzzyOutput delta)
{
    /// <summary>The rules of Steinhaus's Table 4, from config/fuzzy-rules.json.</summary>
    public static FuzzyController Default { get; } = FuzzyRules.Parse(FuzzyRules.DefaultText());

    /// <summary>y1 and y2: what α and δ are to be multiplied by.</summary>
    public (double Alpha, double Delta) Factors(double x1, double x2) => (alpha.Infer(x1, x2), delta.Infer(x1, x2));
}
