namespace SomCluster.Formats.Vroom;

/// <summary>A document in VROOM's input format, read and found consistent. Times are seconds, lengths metres.</summary>
/// <param name="Vehicles">At least one.</param>
/// <param name="Tasks">At least one: the jobs, then each shipment's pickup followed by its delivery.</param>
/// <param name="Matrices">The custom matrices, by profile.</param>
/// <param name="Warnings">What the document says that has no effect.</param>
internal sealed record VroomInput(
    VroomVehicle[] Vehicles, VroomTask[] Tasks, IReadOnlyDictionary<string, VroomMatrices> Matrices, string[] Warnings)
{
    public int LoadKinds => Vehicles[0].Capacity.Length;

    /// <summary>The profiles that vehicles use.</summary>
    public IEnumerable<string> Profiles => Vehicles.Select(vehicle => vehicle.Profile).Distinct();

    /// <summary>The vehicles' starts and ends, then the tasks' locations.</summary>
    public IEnumerable<VroomLocation> Locations =>
        Vehicles.SelectMany(vehicle => vehicle.Ends).Concat(Tasks.Select(task => task.Location));

    public bool HasCoordinates => Locations.All(location => location.Point is not null);

    public bool HasTimeRules =>
        Vehicles.Any(vehicle => vehicle.Shift != VroomWindow.Always || vehicle.Breaks.Length > 0)
        || Tasks.Any(task => task.Windows[0] != VroomWindow.Always);

    /// <summary>The sum of some amounts, for each kind of load.</summary>
    public long[] Total(IEnumerable<uint[]> amounts) =>
        [.. Enumerable.Range(0, LoadKinds).Select(kind => amounts.Sum(amount => amount[kind]))];

    public VroomMatrices MatricesOf(string profile) => Matrices.GetValueOrDefault(profile, VroomMatrices.None);

    /// <summary>Whether a profile's legs must come, in whole or in part, from the coordinates.</summary>
    public bool NeedsRoads(string profile, bool geometry) => MatricesOf(profile) switch
    {
        { Durations: null } => true,
        { Distances: null } => geometry || Vehicles.Any(vehicle => vehicle.Profile == profile && vehicle.PerKm > 0),
        _ => false,
    };
}
