namespace SomCluster.Solvers.Search;

/// <summary>What rules ask of the moves. The compiler drops the code for whatever a problem's rules do not ask.</summary>
[Flags]
internal enum Needs
{
    None = 0,

    /// <summary>There is more to it than one capacity on identical vehicles, and the shortest distance to find.</summary>
    General = 1 << 0,

    /// <summary>An allowed leg can have a price, so the shortest detour may not be the cheapest.</summary>
    Prices = 1 << 1,

    /// <summary>A price is only a lower bound, so a leg that could win is tried on a copy of the route.</summary>
    Trials = 1 << 2,

    /// <summary>The two ends of a shipment move together.</summary>
    Pairs = 1 << 3,

    /// <summary>Routes may call at depots.</summary>
    Reloads = 1 << 4,
}
