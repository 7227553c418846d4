namespace SomCluster.Formats.Sheets;

/// <summary>Weighs a table's figures against the straight lines between its places, which betray a wrong unit.</summary>
internal static class RoadUnits
{
    /// <summary>No road is this many times as long as the straight line, unless it is in metres.</summary>
    private const double Metres = 300;

    /// <summary>Slower than walking, unless they are seconds.</summary>
    private const double MinutesForAKilometre = 30;

    public static Roads Weigh(Roads roads, ProblemData data, string path)
    {
        if (roads.Unit.Length == 0 && PerKilometre(roads.Distances, data) > Metres)
        {
            var warning = $"{path} names no unit. By the coordinates its distances are metres, and are taken as such.";
            roads = roads with { Unit = "m", Warnings = [.. roads.Warnings, warning] };
        }

        if (PerKilometre(roads.Minutes, data) is > MinutesForAKilometre and var pace)
        {
            var warning = $"By {path}, a kilometre takes {pace:0} minutes. If its times are seconds, "
                + "write 'time (s)' in its heading or its corner.";
            roads = roads with { Warnings = [.. roads.Warnings, warning] };
        }

        return roads;
    }

    /// <summary>
    /// The median of some legs' figures for each kilometre of great circle, or 0 when that is not known.
    /// </summary>
    private static double PerKilometre(double[] matrix, ProblemData data)
    {
        var size = data.Metric == Metric.GreatCircle && matrix.Length > 0 ? data.X.Length : 0;
        var ratios = Enumerable.Range(0, size).Skip(1).Take(200)
            .Select(to => matrix[(to - 1) * size + to] / Geometry.Distance(data, to - 1, to))
            .Where(double.IsFinite).Order().ToList();
        return ratios.Count < 2 ? 0 : ratios[(ratios.Count - 1) / 2];
    }
}
