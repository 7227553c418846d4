namespace SomCluster.Formats.Vroom;

/// <summary>An input's locations as places: a depot for each distinct start or end, then a stop for each task.</summary>
internal sealed class VroomPlaces
{
    private readonly Dictionary<VroomLocation, int> sites = [];

    public VroomPlaces(VroomInput input)
    {
        VroomLocation[] depots = [.. input.Vehicles.SelectMany(vehicle => vehicle.Ends).DistinctBy(end => end.Site)];
        DepotCount = depots.Length;
        Locations = [.. depots, .. input.Tasks.Select(task => task.Location)];
        Sites = Array.ConvertAll(
            Locations, location => sites.TryAdd(location.Site, sites.Count) ? sites.Count - 1 : sites[location.Site]);
        Points = input.HasCoordinates ? Array.ConvertAll(Locations, location => location.Point!.Value) : [];
    }

    public int DepotCount { get; }

    public VroomLocation[] Locations { get; }

    /// <summary>Each place's coordinates; none unless all places have them.</summary>
    public GeoPoint[] Points { get; }

    /// <summary>Each place's address, numbered in the order of first use.</summary>
    public int[] Sites { get; }

    /// <summary>The coordinates of each site.</summary>
    public GeoPoint[] SitePoints => [.. Points.Zip(Sites).DistinctBy(place => place.Second).Select(place => place.First)];

    /// <summary>The place of a vehicle's start or end.</summary>
    public int Depot(VroomLocation location) => sites[location.Site];

    /// <summary>The sites that a vehicle's steps visit, in their order.</summary>
    public int[] PlannedSites(VroomVehicle vehicle) =>
    [
        .. vehicle.Steps.SelectMany(step => step.Type switch
        {
            StepType.Start when vehicle.Start is { } start => [Depot(start)],
            StepType.End when vehicle.End is { } end => [Depot(end)],
            _ => step.Type.IsTask() ? [Sites[DepotCount + step.Index]] : Array.Empty<int>(),
        }),
    ];

    /// <summary>A value for each place, from one for each task.</summary>
    public T[] Column<T>(VroomInput input, T atDepots, Func<VroomTask, T> value) =>
        [.. Enumerable.Repeat(atDepots, DepotCount), .. input.Tasks.Select(value)];
}
