namespace SomCluster.Solvers.Auto;

/// <summary>The kinds of round that <c>auto</c> runs.</summary>
internal enum Stage
{
    /// <summary>The quick plan that makes sure of an answer.</summary>
    First,

    /// <summary>SOM replications, each of which may become the start.</summary>
    Starts,

    /// <summary>Fitting every stop into the fleet, and shrinking the fleet where that is the objective.</summary>
    Pack,

    /// <summary>A step of the cooling schedule.</summary>
    Anneal,

    Done,
}
