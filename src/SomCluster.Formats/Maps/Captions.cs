using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.Maps;

/// <summary>The words that pictures put beside places and distances.</summary>
internal static class Captions
{
    /// <summary>The carried column that holds the places' names, or -1.</summary>
    public static int NameColumn(ProblemData data) => data.CarriedNames.Index()
        .Select(column => (column.Index, Meaning: StopHeadings.WithCoordinates.MeaningOf(new Heading(0, column.Item))))
        .Where(column => column.Meaning?.Role == Role.Name
            && data.Carried[column.Index].Take(100).Any(cell => cell.Count(char.IsLetter) > 2))
        .OrderBy(column => column.Meaning!.Rank).Select(column => column.Index).FirstOrDefault(-1);

    /// <summary>" km" where distances are known to be kilometres, and else nothing.</summary>
    public static string DistanceUnit(CheckedPlan plan) =>
        plan.Problem is { HasMatrix: false, Data.Metric: Metric.GreatCircle or Metric.Geo }
            || plan.Routes.Any(IsInKilometres) ? " km" : "";

    /// <summary>What the marks on a map mean, where there are others than a stop's dot.</summary>
    public static string Marks(Problem problem) => string.Join(", ", (string[])
    [
        .. problem.Has(Features.Shipments) ? ["▲ pickup", "▼ delivery"] : Array.Empty<string>(),
        .. problem.Has(Features.Breaks) ? ["◇ break"] : Array.Empty<string>(),
    ]);

    public static string Title(Problem problem) => problem.Name.Length > 0 ? problem.Name : "Plan";

    /// <summary>A route may be drawn on roads and still be measured by a matrix of the user's, in any unit.</summary>
    private static bool IsInKilometres(CheckedRoute route) => route.Road is { } road
        && Math.Abs(road.Legs.Sum(leg => leg.Metres) / 1000 - route.Distance) < 0.05 * route.Distance;
}
