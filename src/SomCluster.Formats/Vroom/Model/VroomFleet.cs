namespace SomCluster.Formats.Vroom;

/// <summary>Makes a vehicle type of each vehicle, in their order.</summary>
internal static class VroomFleet
{
    /// <summary>A vehicle's name. VROOM lets vehicles share an id, and the later ones are numbered.</summary>
    public static string Name(ulong id, int occurrence) => occurrence == 1 ? $"{id}" : $"{id} ({occurrence})";

    /// <summary>The category of a <c>type</c>, which cannot be taken for a vehicle's name.</summary>
    public static string Category(string type) => type == "" ? "" : $"type {type}";

    public static VehicleType[] Of(VroomInput input, VroomPlaces places, VroomLegs legs, Profile[] profiles)
    {
        var (seen, timed) = (new Dictionary<ulong, int>(), input.HasTimeRules);
        return Array.ConvertAll(input.Vehicles, vehicle =>
        {
            var metered = input.MatricesOf(vehicle.Profile).Costs is null;
            var (start, end) = (places.Depot(vehicle.Ends.First()), places.Depot(vehicle.Ends.Last()));
            return new VehicleType
            {
                Name = Name(vehicle.Id, seen[vehicle.Id] = seen.GetValueOrDefault(vehicle.Id) + 1),
                Count = 1,
                Start = start,
                End = end == start ? null : end,
                OpenStart = vehicle.Start is null,
                Open = vehicle.End is null,
                Capacity = Loads(vehicle.Capacity),
                Skills = Skills(vehicle.Skills),
                Category = Category(vehicle.Type),
                Profile = Array.Exists(profiles, profile => profile.Name == vehicle.Profile) ? vehicle.Profile : "",
                SpeedFactor = Ticks.PerSecond / vehicle.Pace,
                ShiftStart = vehicle.Shift.Start,
                ShiftEnd = vehicle.Shift.ToTimeWindow().Closes,
                Breaks = Array.ConvertAll(vehicle.Breaks, Break),
                FixedCost = vehicle.FixedCost + BreaksCost(vehicle),
                CostPerDistance = metered ? vehicle.PerKm * legs.Unit / 1000 : 0,
                CostPerDrivingHour = !metered ? 0 : timed ? vehicle.PerHour : vehicle.UntimedPerHour,
                CostPerServiceHour = vehicle.PerTaskHour,
                MaxStops = (int)Math.Min(vehicle.MaxTasks ?? uint.MaxValue, VehicleType.Unlimited),
                MaxDrivingTime = vehicle.MaxTravelTime ?? double.PositiveInfinity,
                MaxDistance = vehicle.MaxDistance is { } metres && legs.HasDistances(vehicle.Profile)
                    ? metres / legs.Unit
                    : double.PositiveInfinity,
            };
        });
    }

    public static double[] Loads(uint[] amount) => Array.ConvertAll(amount, load => (double)load);

    public static string[] Skills(uint[] skills) => Array.ConvertAll(skills, skill => $"{skill}");

    /// <summary>VROOM charges breaks as it does tasks. Every route takes all of them, so that cost is fixed.</summary>
    private static double BreaksCost(VroomVehicle vehicle) =>
        vehicle.Breaks.Sum(rest => (double)rest.Service) * vehicle.PerTaskHour / 3600;

    private static DriverBreak Break(VroomBreak rest) => new()
    {
        Name = $"{rest.Id}",
        Duration = rest.Service,
        Windows = [.. rest.Windows.Where(window => window != VroomWindow.Always).Select(window => window.ToTimeWindow())],
        MaxLoad = Loads(rest.MaxLoad ?? []),
    };
}
