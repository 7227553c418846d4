using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>Where the legs between coordinates come from.</summary>
internal interface IVroomRoads
{
    /// <summary>The matrices that the input lacks, by profile, with a row for each of its sites.</summary>
    Task<Dictionary<string, VroomMatrices>> MatricesAsync(
        VroomInput input, VroomOptions options, Action<string> warn, CancellationToken stop);

    /// <summary>The shape of the way through two or more points.</summary>
    Task<GeoPoint[]> LineAsync(string profile, GeoPoint[] points, CancellationToken stop);
}
