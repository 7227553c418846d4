using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Two rules as one. Nested, it makes a problem's whole set of rules a type that the search is compiled for.
/// </summary>
internal readonly struct Both<TFirst, TSecond>(SearchModel model) : IRule<Both<TFirst, TSecond>>
    where TFirst : struct, IRule<TFirst>
    where TSecond : struct, IRule<TSecond>
{
    private readonly TFirst first = TFirst.For(model);
    private readonly TSecond second = TSecond.For(model);

    public static Needs Needs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TFirst.Needs | TSecond.Needs | Needs.General;
    }

    public static Both<TFirst, TSecond> For(SearchModel model) => new(model);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Penalty(SearchModel model, int stop) =>
        double.MinNative(TFirst.Penalty(model, stop), TSecond.Penalty(model, stop));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(in Both<TFirst, TSecond> rule, in Both<TFirst, TSecond> source, SearchRoute route)
    {
        TFirst.Copy(rule.first, source.first, route);
        TSecond.Copy(rule.second, source.second, route);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Update(in Both<TFirst, TSecond> rule, SearchRoute route, Splice splice)
    {
        TFirst.Update(rule.first, route, splice);
        TSecond.Update(rule.second, route, splice);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(in Both<TFirst, TSecond> rule, SearchRoute route) =>
        TFirst.Holds(rule.first, route) && TSecond.Holds(rule.second, route);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cost(in Both<TFirst, TSecond> rule, SearchRoute route) =>
        TFirst.Cost(rule.first, route) + TSecond.Cost(rule.second, route);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in Both<TFirst, TSecond> rule, SearchRoute route, int stop) =>
        TFirst.LeastPrice(rule.first, route, stop) is var price and < Barred
            ? price + TSecond.LeastPrice(rule.second, route, stop)
            : Barred;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in Both<TFirst, TSecond> rule, SearchRoute route, int stop, in Detours detours) =>
        TFirst.Sift(rule.first, route, stop, detours) & TSecond.Sift(rule.second, route, stop, detours);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Price(in Both<TFirst, TSecond> rule, SearchRoute route, int leg, int stop) =>
        TFirst.Price(rule.first, route, leg, stop) is var price and < Barred
            ? price + TSecond.Price(rule.second, route, leg, stop)
            : Barred;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayJoin(
        in Both<TFirst, TSecond> rule, SearchRoute route, int leg,
        in Both<TFirst, TSecond> next, SearchRoute other, int otherLeg) =>
        TFirst.MayJoin(rule.first, route, leg, next.first, other, otherLeg)
        && TSecond.MayJoin(rule.second, route, leg, next.second, other, otherLeg);
}
