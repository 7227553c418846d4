using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>Great circles in place of a routing server.</summary>
internal sealed class StraightRoads : IVroomRoads
{
    /// <summary>The model has great circles for all that it needs, so these are only distances to show.</summary>
    public Task<Dictionary<string, VroomMatrices>> MatricesAsync(
        VroomInput input, VroomOptions options, Action<string> warn, CancellationToken stop) =>
        Task.FromResult(input.Profiles
            .Where(profile => input.NeedsRoads(profile, options.Geometry) && !input.NeedsRoads(profile, geometry: false))
            .ToDictionary(profile => profile, _ => StraightLines.Between(new VroomPlaces(input).SitePoints)));

    public Task<GeoPoint[]> LineAsync(string profile, GeoPoint[] points, CancellationToken stop) =>
        Task.FromResult(points);
}
