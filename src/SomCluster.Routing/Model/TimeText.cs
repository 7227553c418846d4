namespace SomCluster.Routing.Model;

/// <summary>Writes a point in time for people, the way the problem's file did.</summary>
internal static class TimeText
{
    public static string Of(Problem problem, double time)
    {
        if (!problem.Data.ClockTimes || !double.IsFinite(time))
        {
            return FormattableString.Invariant($"{time:0.##}");
        }

        var minutes = (long)Math.Round(time);
        return FormattableString.Invariant($"{minutes / 60:00}:{minutes % 60:00}");
    }
}
