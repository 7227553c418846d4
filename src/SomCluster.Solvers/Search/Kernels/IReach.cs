using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>The legs between one stop and a route's positions, a vector at a time.</summary>
internal interface IReach<TSelf>
    where TSelf : struct, IReach<TSelf>
{
    /// <summary>How many of the route's legs one call covers. Any lane past them has an infinite detour.</summary>
    int Step { get; }

    /// <summary>Up to so many stops, a route is measured sooner than <see cref="SkipFar"/> would save.</summary>
    const int ShortRoute = 30;

    static abstract TSelf Of(LegTable table, int stop);

    /// <summary>For each of the route's legs from this one on: from its start to the stop, and on to its end.</summary>
    (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg);

    /// <summary>
    /// Passes over legs, from this one on, on which the stop is sure to add more than the bound. It gives the leg at which
    /// to go on, which may be past the route's end.
    /// </summary>
    int SkipFar(SearchRoute route, int leg, float bound);
}
