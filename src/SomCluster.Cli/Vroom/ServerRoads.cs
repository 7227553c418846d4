using SomCluster.Cli.Roads;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>Legs from routing servers, in whole seconds and metres as VROOM takes them.</summary>
/// <param name="serviceFor">Gives the service for a profile, or throws to say why there is none.</param>
internal sealed class ServerRoads(Func<string, RoadService> serviceFor) : IVroomRoads
{
    public async Task<Dictionary<string, VroomMatrices>> MatricesAsync(
        VroomInput input, VroomOptions options, Action<string> warn, CancellationToken stop)
    {
        var (places, matrices) = (new VroomPlaces(input), new Dictionary<string, VroomMatrices>());
        foreach (var profile in input.Profiles.Where(profile => input.NeedsRoads(profile, options.Geometry)))
        {
            VroomLegs.RequireRoomForMatrix(input);
            var sites = places.SitePoints;
            var table = options.PlanMode
                ? await PlannedLegsAsync(profile, input, places, stop)
                : await serviceFor(profile).TableAsync(profile, sites, Array.ConvertAll(sites, Name), stop);
            Array.ForEach(table.Warnings, warn);
            matrices[profile] = new VroomMatrices(Rounded(table.Seconds, sites), Rounded(table.Metres, sites), null);
        }

        return matrices;
    }

    public async Task<GeoPoint[]> LineAsync(string profile, GeoPoint[] points, CancellationToken stop) =>
        (await serviceFor(profile).RouteAsync(profile, points, stop)).Points;

    private static string Name(GeoPoint point) => $"[{point.Longitude},{point.Latitude}]";

    private static VroomMatrix Rounded(double[] cells, GeoPoint[] sites)
    {
        if (Array.FindIndex(cells, cell => !(cell < uint.MaxValue)) is >= 0 and var missing)
        {
            var (from, to) = Math.DivRem(missing, sites.Length);
            throw new RoadException(RoadFault.NoRoute, $"No road leads from {Name(sites[from])} to {Name(sites[to])}.");
        }

        return new VroomMatrix(sites.Length, Array.ConvertAll(cells, cell => (uint)(cell + 0.5)));
    }

    /// <summary>Only the legs that the vehicles' steps drive, which takes one request for each route.</summary>
    private async Task<RoadTable> PlannedLegsAsync(
        string profile, VroomInput input, VroomPlaces places, CancellationToken stop)
    {
        var sites = places.SitePoints;
        var table = new RoadTable(new double[sites.Length * sites.Length], new double[sites.Length * sites.Length], []);
        var routes = input.Vehicles.Where(vehicle => vehicle.Profile == profile).Select(places.PlannedSites);
        foreach (var route in routes.Where(route => route.Length > 1))
        {
            var path = await serviceFor(profile).RouteAsync(profile, Array.ConvertAll(route, site => sites[site]), stop);
            foreach (var (order, leg) in path.Legs.Index())
            {
                var cell = route[order] * sites.Length + route[order + 1];
                (table.Metres[cell], table.Seconds[cell]) = (leg.Metres, leg.Seconds);
            }
        }

        return table;
    }
}
