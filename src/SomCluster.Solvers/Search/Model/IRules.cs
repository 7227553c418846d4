namespace SomCluster.Solvers.Search;

/// <summary>Which rules a search is compiled for. The compiler drops the code of those that a problem lacks.</summary>
internal interface IRules
{
    /// <summary>
    /// Whether there is more than one capacity on identical vehicles and the shortest distance to find.
    /// </summary>
    static abstract bool General { get; }

    internal readonly struct CapacityOnly : IRules
    {
        public static bool General => false;
    }

    internal readonly struct All : IRules
    {
        public static bool General => true;
    }
}
