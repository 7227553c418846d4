using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The cheapest leg for a stop on one route, under any rules. Vectors sift the legs by length and by what the rules can
/// tell at a glance; the few that pass are priced in full precision.
/// </summary>
internal readonly struct GeneralScan<TRules, TReach>
    where TRules : struct, IRule<TRules>
    where TReach : struct, IReach<TReach>
{
    private readonly TReach reach;
    private readonly RuledRoute<TRules> spare;
    private readonly int stop;

    /// <param name="model">The problem.</param>
    /// <param name="stop">The stop.</param>
    /// <param name="spare">A route on which to make trials.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GeneralScan(SearchModel model, int stop, RuledRoute<TRules> spare) =>
        (reach, this.stop, this.spare) = (TReach.Of(model.Legs, stop), stop, spare);

    public int Step => reach.Step;

    /// <summary>The cheapest leg that adds less than the limit, or -1. The limit becomes what it adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cheapest(RuledRoute<TRules> route, ref double limit, int firstLeg, int exceptLeg)
    {
        var least = TRules.LeastPrice(route.Rules, route, stop);
        var rate = route.Vehicle.Rate;
        var bound = (float)((limit - least) * route.Vehicle.LengthPerCost);
        if (!(bound >= route.Table.LeastDetour) || least == Barred)
        {
            return -1;
        }

        var best = -1;
        for (var first = firstLeg; first <= route.Count; first += reach.Step)
        {
            if (TReach.Skips && (first = TReach.SkipFar(reach, route, first, bound)) > route.Count)
            {
                break;
            }

            var detours = Measure(route, first);
            var passing = Vector256.LessThan(detours.Added, Vector256.Create(bound)) & Sift(route, detours);
            while (passing.ExtractMostSignificantBits() != 0)
            {
                // The shortest goes first, since it is usually allowed and then spares the others their check.
                var (lane, detour) = LeastLane.Of(
                    Vector256.ConditionalSelect(passing, detours.Added, Vector256.Create(float.PositiveInfinity)));
                var leg = first + lane;
                var price = leg == exceptLeg ? Barred : Price(route, spare, leg, stop, limit - rate * detour);
                if (price < Barred)
                {
                    (best, limit, bound) = (leg, rate * detour + price, detour);
                    if (!Compiled<TRules>.Prices || price <= least)
                    {
                        break;
                    }

                    bound = (float)((limit - least) * route.Vehicle.LengthPerCost);
                    passing &= Vector256.LessThan(detours.Added, Vector256.Create(bound));
                }

                passing &= ~Vector256.Equals(Vector256<int>.Indices, Vector256.Create(lane)).AsSingle();
            }
        }

        return best;
    }

    /// <summary>The detours from this leg on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Detours Measure(SearchRoute route, int first)
    {
        var (to, from) = reach.Via(route, first);
        var lengths = Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(route.Legs), (uint)first);
        return new Detours(first, to, from, to + from - lengths);
    }

    /// <summary>The lanes that are legs of the route and pass the rules' sieve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Sift(RuledRoute<TRules> route, in Detours detours) =>
        TRules.Sift(route.Rules, route, stop, detours)
        & Vector256.LessThanOrEqual(Vector256<int>.Indices, Vector256.Create(route.Count - detours.FirstLeg)).AsSingle();

    /// <summary>A leg's price, or <see cref="Prices.Barred"/> where that is not below the most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double Price(RuledRoute<TRules> route, RuledRoute<TRules> spare, int leg, int stop, double most)
    {
        var price = TRules.Price(route.Rules, route, leg, stop);
        if (Compiled<TRules>.Trials && price < most)
        {
            spare.Try(route, leg, stop);
            price = spare.IsValid() ? spare.RulesCost - route.RulesCost : Barred;
        }

        return !Compiled<TRules>.Prices || price < most ? price : Barred;
    }
}
