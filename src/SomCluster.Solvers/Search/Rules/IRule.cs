using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// One rule, as it applies to one route. Every member is static so that the compiler can inline it, and has a default
/// so that a rule answers only the questions in which it has a say.
/// </summary>
/// <remarks>
/// A stop is tried at three levels, each dearer than the last: on the route, on eight legs at once, and on one leg.
/// A price is what the rule adds to the cost of the legs themselves, and is <see cref="Prices.Barred"/> where it
/// would break.
/// </remarks>
internal interface IRule<TSelf>
    where TSelf : struct, IRule<TSelf>
{
    /// <summary>What the moves must do for this rule.</summary>
    static virtual Needs Needs => Needs.None;

    /// <summary>The rule for a new route.</summary>
    static abstract TSelf For(SearchModel model);

    /// <summary>The cost of leaving a stop out.</summary>
    static virtual double Penalty(SearchModel model, int stop) => Barred;

    /// <summary>Takes what it will need from another route's rule. A copy is always changed next.</summary>
    static virtual void Copy(in TSelf rule, in TSelf source, SearchRoute route)
    {
    }

    /// <summary>Follows a change to the route.</summary>
    static virtual void Update(in TSelf rule, SearchRoute route, Splice splice)
    {
    }

    /// <summary>Whether a route that has stops keeps the rule. This is exact; the prices only steer.</summary>
    static virtual bool Holds(in TSelf rule, SearchRoute route) => true;

    /// <summary>What it adds to the cost of a route that has stops.</summary>
    static virtual double Cost(in TSelf rule, SearchRoute route) => 0;

    /// <summary>No leg of the route has a lower price for the stop.</summary>
    static virtual double LeastPrice(in TSelf rule, SearchRoute route, int stop) => 0;

    /// <summary>The lanes of the legs that may be allowed. It may let through too many.</summary>
    static virtual Vector256<float> Sift(in TSelf rule, SearchRoute route, int stop, in Detours detours) =>
        Vector256<float>.AllBitsSet;

    /// <summary>The price of the stop on one leg, which has passed the other two levels.</summary>
    static virtual double Price(in TSelf rule, SearchRoute route, int leg, int stop) => 0;

    /// <summary>
    /// Whether a route, as far as one leg's start, may go on with what follows a leg of another. It may say yes too often.
    /// </summary>
    static virtual bool MayJoin(
        in TSelf rule, SearchRoute route, int leg, in TSelf next, SearchRoute other, int otherLeg) => true;
}
