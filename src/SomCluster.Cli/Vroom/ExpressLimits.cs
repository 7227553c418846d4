using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>The largest input that <c>POST /vroom</c> takes. The defaults are those of vroom-express.</summary>
internal sealed record ExpressLimits(int Locations = 1000, int Vehicles = 200)
{
    /// <summary>Why an input is too large, or null.</summary>
    public string? Excess(VroomObject root)
    {
        int Count(string key) => root[key]?.Items().Count ?? 0;
        var (locations, vehicles) = (Count("jobs") + 2 * Count("shipments"), Count("vehicles"));
        return locations > Locations
            ? $"Too many locations: {locations}, and this node's limit is {Locations}, which --vroom-max-locations sets."
            : vehicles > Vehicles
                ? $"Too many vehicles: {vehicles}, and this node's limit is {Vehicles}, which --vroom-max-vehicles sets."
                : null;
    }
}
