namespace SomCluster.Solvers.Fuzzy;

/// <summary>One of the controller's outputs, with the rules that lead to each of its sets.</summary>
/// <param name="sets">Each set's peak, and the pairs of input sets that imply it.</param>
internal sealed class FuzzyOutput((double Peak, (FuzzySet X1, FuzzySet X2)[] Rules)[] sets)
{
    /// <summary>
    /// A rule is as strong as its weaker condition, and a set is clipped at its strongest rule. The result is the mean
    /// of the peaks, weighted by those heights, or 1 when no rule fires.
    /// </summary>
    public double Infer(double x1, double x2)
    {
        var (sum, weight) = (0.0, 0.0);
        foreach (var (peak, rules) in sets)
        {
            var height = 0.0;
            foreach (var rule in rules)
            {
                height = Math.Max(height, Math.Min(rule.X1.Membership(x1), rule.X2.Membership(x2)));
            }

            (sum, weight) = (sum + height * peak, weight + height);
        }

        return weight > 0 ? sum / weight : 1;
    }
}
