using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>A route can be driven in time, with several windows, setups, release times and breaks.</summary>
internal readonly struct ScheduleRule(SearchModel model) : IRule<ScheduleRule>
{
    private readonly Schedule schedule = new(model);

    public static ScheduleRule For(SearchModel model) => new(model);

    public static void Copy(in ScheduleRule rule, in ScheduleRule source, SearchRoute route) =>
        rule.schedule.CopyFrom(source.schedule, route);

    public static void Update(in ScheduleRule rule, SearchRoute route, Splice splice) => rule.schedule.Update(route, splice);

    public static bool Holds(in ScheduleRule rule, SearchRoute route) => rule.schedule.IsOnTime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in ScheduleRule rule, SearchRoute route, int stop, in Detours detours) =>
        rule.schedule.Sift(route, stop, detours);

    public static double Price(in ScheduleRule rule, SearchRoute route, int leg, int stop) =>
        FreeIf(rule.schedule.Allows(route, leg, stop));
}
