using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>The legs between one stop and a route's positions, a vector at a time.</summary>
internal interface IReach<TSelf>
    where TSelf : struct, IReach<TSelf>
{
    /// <summary>How many of the route's legs one call covers. Any lane past them has an infinite detour.</summary>
    int Step { get; }

    static abstract TSelf Of(LegTable table, int stop);

    /// <summary>For each of the route's legs from this one on: from its start to the stop, and on to its end.</summary>
    (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg);
}
