namespace SomCluster.Solvers.Som;

/// <summary>A node of a ring.</summary>
internal readonly record struct Neuron(int Ring, int Position)
{
    /// <summary>The answer of a search in which no neuron could take part.</summary>
    public static Neuron None => new(-1, -1);

    public bool Exists => Ring >= 0;
}
