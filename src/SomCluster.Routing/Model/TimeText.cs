namespace SomCluster.Routing.Model;

/// <summary>Writes times for people, the way the problem's file did.</summary>
internal static class TimeText
{
    public static string Of(Problem problem, double time) => Of(problem.Data, time);

    public static string Of(ProblemData data, double time)
    {
        if (!data.ClockTimes || !double.IsFinite(time))
        {
            return FormattableString.Invariant($"{time:0.##}");
        }

        var minutes = (long)Math.Round(time * (60 / data.Hour));
        return FormattableString.Invariant($"{minutes / 60:00}:{minutes % 60:00}");
    }

    /// <summary>
    /// A length of time: "2 h 28 min" or "40 s" where the problem's unit of time is known, and else the bare number.
    /// </summary>
    public static string Span(Problem problem, double length)
    {
        if (!HasKnownUnit(problem.Data) || !double.IsFinite(length))
        {
            return AmountText.Of(length);
        }

        var seconds = (long)Math.Round(length * (3600 / problem.Data.Hour));
        (long Count, string Unit)[] parts = [(seconds / 3600, "h"), (seconds / 60 % 60, "min"), (seconds % 60, "s")];
        return seconds > 0 ? string.Join(' ', parts.Where(part => part.Count > 0).Select(p => $"{p.Count} {p.Unit}"))
            : length > 0 ? "less than 1 s"
            : "0 min";
    }

    /// <summary>The same in whole minutes, rounded down, where the unit is known.</summary>
    public static string Minutes(Problem problem, double length) => HasKnownUnit(problem.Data)
        ? Span(problem, WholeMinutes(problem, length) * problem.Data.Hour / 60)
        : AmountText.Of(Math.Round(length, 2));

    /// <summary>Rounded down, so that nobody counts on a minute that is not there.</summary>
    public static double WholeMinutes(Problem problem, double length) =>
        Math.Floor(Math.Round(length * 60 / problem.Data.Hour, 5));

    private static bool HasKnownUnit(ProblemData data) =>
        data is { ClockTimes: true } or { Hour: not 60 } or { Metric: Metric.GreatCircle, TimeMatrix: [] };
}
