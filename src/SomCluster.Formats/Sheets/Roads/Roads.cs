namespace SomCluster.Formats.Sheets;

/// <summary>What a matrix file says, laid out as in <see cref="ProblemData"/>. One of the two may be empty.</summary>
/// <param name="Distances">The distances.</param>
/// <param name="Minutes">The travel times.</param>
/// <param name="Unit">The unit of the distances, or empty when the file does not say.</param>
internal sealed record Roads(double[] Distances, double[] Minutes, string Unit = "")
{
    /// <summary>What a planner must know of them.</summary>
    public string[] Warnings { get; init; } = [];
}
