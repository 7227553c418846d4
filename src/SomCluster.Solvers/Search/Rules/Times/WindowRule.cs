using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>Each place is reached within its one window, and the route ends within its shift.</summary>
internal readonly struct WindowRule(SearchModel model) : IRule<WindowRule>
{
    private readonly Timetable timetable = new(model.Times);

    public static WindowRule For(SearchModel model) => new(model);

    public static void Copy(in WindowRule rule, in WindowRule source, SearchRoute route) =>
        rule.timetable.CopyFrom(source.timetable, route);

    public static void Update(in WindowRule rule, SearchRoute route, Splice splice) => rule.timetable.Update(route, splice);

    public static bool Holds(in WindowRule rule, SearchRoute route) => rule.timetable.IsOnTime;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in WindowRule rule, SearchRoute route, int stop, in Detours detours) =>
        rule.timetable.Sift(route, stop, detours);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Price(in WindowRule rule, SearchRoute route, int leg, int stop) =>
        FreeIf(rule.timetable.Allows(route, leg, stop, out _, out _));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayJoin(
        in WindowRule rule, SearchRoute route, int leg, in WindowRule next, SearchRoute other, int otherLeg) =>
        rule.timetable.MayJoin(route, leg, next.timetable, other, otherLeg);
}
