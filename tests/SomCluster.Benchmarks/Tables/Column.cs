namespace SomCluster.Benchmarks;

/// <summary>A column of numbers in a <see cref="Table"/>.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Format">A .NET number format.</param>
/// <param name="Adds">Whether a total of its numbers means anything. One of shares or rates does not.</param>
internal sealed record Column(string Title, string Format = "N2", bool Adds = true)
{
    /// <summary>Shares, such as gaps, shown as percentages.</summary>
    public static Column Percent(string title) => new(title, "0.00%", Adds: false);

    /// <summary>Ones and zeros, shown as yes and no.</summary>
    public static Column YesOrNo(string title) => new(title, "'yes';;'no'");
}
