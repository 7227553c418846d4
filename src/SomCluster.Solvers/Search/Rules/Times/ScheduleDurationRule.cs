using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// <see cref="ScheduleRule"/>, with a limit or a cost on the route's duration. No summary of constant size gives that,
/// so a leg is priced as if the stop caused no waiting, and then tried.
/// </summary>
internal readonly struct ScheduleDurationRule : IRule<ScheduleDurationRule>
{
    private readonly Schedule schedule;
    private readonly ShortestDay day;

    private ScheduleDurationRule(SearchModel model)
    {
        schedule = new Schedule(model);
        day = new ShortestDay(schedule);
    }

    public static Needs Needs => Needs.Prices | Needs.Trials;

    public static ScheduleDurationRule For(SearchModel model) => new(model);

    public static void Copy(in ScheduleDurationRule rule, in ScheduleDurationRule source, SearchRoute route) =>
        rule.schedule.CopyFrom(source.schedule, route);

    public static void Update(in ScheduleDurationRule rule, SearchRoute route, Splice splice)
    {
        rule.schedule.Update(route, splice);
        rule.day.Update(route);
    }

    public static bool Holds(in ScheduleDurationRule rule, SearchRoute route) =>
        rule.schedule.IsOnTime && rule.day.Whole.Fits(route);

    public static double Cost(in ScheduleDurationRule rule, SearchRoute route) => rule.day.Whole.Cost(route);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in ScheduleDurationRule rule, SearchRoute route, int stop) =>
        rule.day.Whole.LeastPrice(route, stop);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in ScheduleDurationRule rule, SearchRoute route, int stop, in Detours detours) =>
        rule.schedule.Sift(route, stop, detours) & rule.day.Whole.Sift(route, stop, detours);

    public static double Price(in ScheduleDurationRule rule, SearchRoute route, int leg, int stop)
    {
        if (!rule.schedule.Allows(route, leg, stop))
        {
            return Barred;
        }

        var (clock, whole, old) = (route.Vehicle.Clock, rule.day.Whole, rule.schedule.Legs[leg]);
        var (before, after) = (route.Places[leg], route.Places[leg + 1]);
        var driving = clock[before, stop] + clock[stop, after] - old.Travel;
        var stays = clock.Stay(before, stop) + (leg < route.Count ? clock.Stay(stop, after) - old.Stay : 0);
        var busy = whole.Busy + driving + stays;
        return whole.PriceOf(new RouteDuration(whole.Driving + driving, busy, Math.Max(busy, whole.Elapsed)), route);
    }
}
