using SomCluster.Formats.Options;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>Gives a problem the distances and times of the roads, in kilometres and in its own unit of time.</summary>
internal static class RoadMatrices
{
    public static bool HasLatitudes(Problem problem) =>
        problem is { HasCoordinates: true, Data.Metric: Metric.GreatCircle };

    /// <summary>Whether roads would change it. A matrix that the user brought is never replaced.</summary>
    public static bool AreWanted(Problem problem) => HasLatitudes(problem) && !problem.HasMatrix && Lacking(problem).Any();

    /// <summary>The memory that its roads would take.</summary>
    public static long BytesFor(Problem problem) =>
        2L * sizeof(double) * problem.PlaceCount * problem.PlaceCount * Lacking(problem).Count();

    /// <exception cref="RoadException">The roads cannot be had.</exception>
    public static async Task<Problem> ApplyAsync(Problem problem, RoadService roads, CancellationToken stop)
    {
        if (!AreWanted(problem))
        {
            return problem;
        }

        var data = problem.Data.WithoutWarningsOfStraightLines();
        var places = GeoPoint.AllOf(data);
        var (names, profiles, warnings) = (Lacking(problem).ToArray(), new List<Profile>(), new List<string>());
        foreach (var name in names)
        {
            var table = await roads.TableAsync(name, places, data.Ids, stop);
            warnings.AddRange(table.Warnings.Concat(UnreachedStops.Warnings(data, table.Metres))
                .Select(warning => names.Length > 1 && name.Length > 0 ? $"Profile {name}: {warning}" : warning));
            var own = data.Profiles.FirstOrDefault(profile => profile.Name == name) ?? new Profile(name);
            profiles.Add(own with
            {
                DistanceMatrix = TableCells.Divide(table.Metres, 1000),
                TimeMatrix = own.TimeMatrix.Length > 0 ? own.TimeMatrix
                    : data.TimeMatrix.Length > 0 ? data.TimeMatrix
                    : TableCells.Divide(table.Seconds, 3600 / data.Hour),
            });
        }

        // The problem's own legs are those of the types with no profile or, if there are none, of the first profile.
        return new Problem(data with
        {
            DistanceMatrix = profiles[0].DistanceMatrix,
            TimeMatrix = profiles[0].TimeMatrix,
            Rounding = Rounding.None,
            Profiles =
            [
                .. data.Profiles.ExceptBy(names, profile => profile.Name),
                .. profiles.Where(profile => profile.Name != "" || profile.CostMatrix.Length > 0),
            ],
            Warnings = [.. data.Warnings, .. warnings],
        });
    }

    /// <summary>The profiles in use that have no distances of their own, with the empty name first.</summary>
    private static IEnumerable<string> Lacking(Problem problem) => problem.Fleet
        .Where(type => problem.TravelBy(type).Profile.DistanceMatrix.Length == 0)
        .Select(type => type.Profile).Distinct().Order(StringComparer.Ordinal);
}
