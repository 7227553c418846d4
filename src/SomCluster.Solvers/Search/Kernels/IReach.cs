using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>The legs between one stop and a route's positions, a vector at a time.</summary>
internal interface IReach<TSelf>
    where TSelf : struct, IReach<TSelf>
{
    /// <summary>How many of the route's legs one call covers. Any lane past them has an infinite detour.</summary>
    int Step { get; }

    /// <summary>Whether <see cref="SkipFar"/> ever skips. Scans are compiled without it otherwise.</summary>
    static virtual bool Skips => false;

    static abstract TSelf Of(LegTable table, int stop);

    /// <summary>For each of the route's legs from this one on: from its start to the stop, and on to its end.</summary>
    (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg);

    /// <summary>
    /// Passes over legs, from this one on, on which the stop is sure to add more than the bound. It gives the leg at which
    /// to go on, which may be past the route's end.
    /// </summary>
    static virtual int SkipFar(in TSelf reach, SearchRoute route, int leg, float bound) => leg;
}
