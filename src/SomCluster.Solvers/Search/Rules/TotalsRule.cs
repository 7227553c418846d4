using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>The limits and costs that apply to a plain sum over a route: see <see cref="RouteTotals"/>.</summary>
internal readonly struct TotalsRule(SearchModel model) : IRule<TotalsRule>
{
    private readonly RouteTotals totals = new(model);

    public static Needs Needs => Needs.Prices;

    public static TotalsRule For(SearchModel model) => new(model);

    public static void Copy(in TotalsRule rule, in TotalsRule source, SearchRoute route) =>
        rule.totals.CopyFrom(source.totals, route);

    public static void Update(in TotalsRule rule, SearchRoute route, Splice splice) => rule.totals.Update(route, splice);

    public static bool Holds(in TotalsRule rule, SearchRoute route) => rule.totals.AreWithinLimits;

    public static double Cost(in TotalsRule rule, SearchRoute route) => rule.totals.Cost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in TotalsRule rule, SearchRoute route, int stop) =>
        rule.totals.LongestDetour(route, stop) < route.Table.LeastDetour ? Barred : rule.totals.CostOfService(route, stop);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in TotalsRule rule, SearchRoute route, int stop, in Detours detours) =>
        Vector256.LessThanOrEqual(detours.Added, Vector256.Create(rule.totals.LongestDetour(route, stop)));

    public static double Price(in TotalsRule rule, SearchRoute route, int leg, int stop) =>
        rule.totals.Price(route, leg, stop);
}
