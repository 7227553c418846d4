using SomCluster.Routing.Results;

namespace SomCluster.Cli.Shell;

/// <summary>Numbers and rules in words for people.</summary>
internal static class Figures
{
    /// <summary>Two decimals where there are any, and four significant digits for a number under 1.</summary>
    public static string Of(double value) =>
        double.IsInfinity(value) ? "infinite"
        : double.IsInteger(value) ? $"{value:0}"
        : Math.Abs(value) < 1 ? $"{value:G4}"
        : $"{value:0.00}";

    public static string Of(TimeSpan time) => time.TotalSeconds switch
    {
        < 100 => $"{time.TotalSeconds:0.0} s",
        < 3600 => $"{time.Minutes} min {time.Seconds} s",
        _ => $"{(long)time.TotalHours} h {time.Minutes} min",
    };

    public static string Counted(long count, string thing) => $"{count:N0} {thing}{(count == 1 ? "" : "s")}";

    public static string Work(WorkCounts counts)
    {
        var replications = $"{Counted(counts.Replications, "replication")} ({counts.Feasible:N0} feasible)";
        var iterations = Counted(counts.Iterations, "iteration");
        return counts switch
        {
            { Replications: > 0, Iterations: > 0 } => $"{replications}, {iterations}",
            { Replications: > 0 } => replications,
            { Iterations: > 0 } => iterations,
            _ => "",
        };
    }

    /// <summary>How the problem's distances are measured and rounded.</summary>
    public static string Rule(Problem problem)
    {
        var rounding = $"rounding {problem.Data.Rounding.ToString().ToLowerInvariant()}";
        return problem.HasMatrix ? "distances as the matrix gives them" : problem.Data.Metric switch
        {
            Metric.Euclidean => $"straight lines, {rounding}",
            Metric.Manhattan => $"Manhattan distances, {rounding}",
            Metric.Maximum => $"maximum-norm distances, {rounding}",
            Metric.GreatCircle => $"great-circle km, {rounding}",
            Metric.Ceiling => "TSPLIB's CEIL_2D rule",
            Metric.Att => "TSPLIB's ATT rule",
            _ => "TSPLIB's GEO rule",
        };
    }
}
