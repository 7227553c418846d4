using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary><see cref="WindowRule"/>, with a limit or a cost on the route's duration.</summary>
internal readonly struct WindowDurationRule : IRule<WindowDurationRule>
{
    private readonly Timetable timetable;
    private readonly Stretches stretches;

    private WindowDurationRule(SearchModel model)
    {
        timetable = new Timetable(model.Times);
        stretches = new Stretches(timetable);
    }

    public static Needs Needs => Needs.Prices;

    public static WindowDurationRule For(SearchModel model) => new(model);

    public static void Copy(in WindowDurationRule rule, in WindowDurationRule source, SearchRoute route) =>
        rule.timetable.CopyFrom(source.timetable, route);

    public static void Update(in WindowDurationRule rule, SearchRoute route, Splice splice)
    {
        rule.timetable.Update(route, splice);
        rule.stretches.Update(route);
    }

    public static bool Holds(in WindowDurationRule rule, SearchRoute route) =>
        rule.timetable.IsOnTime && rule.stretches.Whole.Fits(route);

    public static double Cost(in WindowDurationRule rule, SearchRoute route) => rule.stretches.Whole.Cost(route);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in WindowDurationRule rule, SearchRoute route, int stop) =>
        rule.stretches.Whole.LeastPrice(route, stop);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in WindowDurationRule rule, SearchRoute route, int stop, in Detours detours) =>
        rule.timetable.Sift(route, stop, detours) & rule.stretches.Whole.Sift(route, stop, detours);

    public static double Price(in WindowDurationRule rule, SearchRoute route, int leg, int stop) =>
        rule.stretches.Price(route, leg, stop);
}
