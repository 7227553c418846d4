using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Auto;

/// <summary>What the items of an annealing round are told, as the first of their values.</summary>
/// <param name="Cooling">This round's stretch of the schedule.</param>
/// <param name="Longest">The longest route of the best plan known.</param>
/// <param name="SomShare">The share of the effort that goes to SOM epochs.</param>
internal readonly record struct AnnealStep(Cooling Cooling, double Longest, double SomShare)
{
    public static AnnealStep Of(double[] values) => new(new Cooling(values[0], values[1]), values[2], values[3]);

    public double[] ToValues() => [Cooling.From, Cooling.To, Longest, SomShare];
}
