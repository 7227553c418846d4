namespace SomCluster.Routing.Model;

/// <summary>Refuses vehicle types that make no sense.</summary>
internal static class FleetValidator
{
    private const double LeastSpeedFactor = 1e-6;
    private const double MostSpeedFactor = 1e6;

    public static void Validate(ProblemData data)
    {
        foreach (var (index, type) in data.Fleet.Index())
        {
            var error = LoadError(data, type) ?? CostError(type) ?? LimitError(type) ?? WayError(data, type)
                ?? type.Breaks.Select((rest, order) => BreakError(data, rest, order))
                    .FirstOrDefault(e => e is not null);
            if (error is not null)
            {
                throw new InputException(
                    $"Vehicle type {(type.Name.Length > 0 ? $"'{type.Name}'" : index + 1)} {error}.");
            }
        }
    }

    private static string? LoadError(ProblemData data, VehicleType type) => type switch
    {
        { Count: < 0 } => "has a negative count",
        _ when type.Capacity.Count != 0 && type.Capacity.Count != data.Demands.Length =>
            $"has {type.Capacity.Count} capacities, but the stops have {data.Demands.Length} kinds of load",
        _ when type.Capacity.Any(capacity => !(capacity >= 0)) => "needs capacities of 0 or more",
        _ when type.Skills.Any(string.IsNullOrEmpty) => "has a skill with no name",
        { MaxReloads: < 0 } => "needs a number of reloads of 0 or more",
        { ReloadTime: not (>= 0 and <= Limits.Magnitude) } => "needs a reload time of 0 or more",
        _ => null,
    };

    private static string? CostError(VehicleType type) => type switch
    {
        { FixedCost: not (>= 0 and <= Limits.Magnitude) } => "needs a fixed cost of 0 or more",
        { CostPerDistance: not (>= 0 and <= Limits.Magnitude) } => "needs a cost per distance of 0 or more",
        { CostPerDrivingHour: not (>= 0 and <= Limits.Magnitude) } => "needs a cost per hour of driving of 0 or more",
        { CostPerServiceHour: not (>= 0 and <= Limits.Magnitude) } => "needs a cost per hour of service of 0 or more",
        { CostPerHour: not (>= 0 and <= Limits.Magnitude) } => "needs a cost per hour of 0 or more",
        _ => null,
    };

    private static string? LimitError(VehicleType type) => type switch
    {
        { ShiftStart: not (>= 0 and <= Limits.Magnitude) } => "needs a shift that starts at 0 or later",
        _ when !(type.ShiftEnd >= type.ShiftStart) => "has a shift that ends before it starts",
        { MaxDuration: not >= 0 } => "needs a longest duration of 0 or more",
        { MaxDistance: not >= 0 } => "needs a longest distance of 0 or more",
        { MaxDrivingTime: not >= 0 } => "needs a longest driving time of 0 or more",
        { MaxStops: < 0 } => "needs a limit on its stops of 0 or more",
        _ => null,
    };

    private static string? WayError(ProblemData data, VehicleType type) => type switch
    {
        _ when (uint)type.Start >= data.DepotCount => "starts at a depot that does not exist",
        _ when (uint)(type.End ?? 0) >= data.DepotCount => "ends at a depot that does not exist",
        _ when type.ReloadDepots.Any(depot => (uint)depot >= data.DepotCount) =>
            "reloads at a depot that does not exist",
        { SpeedFactor: not (>= LeastSpeedFactor and <= MostSpeedFactor) } =>
            $"needs a speed factor from {LeastSpeedFactor:0.######} to {MostSpeedFactor:N0}",
        { Profile.Length: > 0 } when !data.Profiles.Any(profile => profile.Name == type.Profile) =>
            $"has the profile '{type.Profile}', for which the problem has no distances or times",
        _ => null,
    };

    private static string? BreakError(ProblemData data, DriverBreak rest, int index)
    {
        var error = rest switch
        {
            { Duration: not (>= 0 and <= Limits.Magnitude) } => "needs a duration of 0 or more",
            _ when rest.MaxLoad.Count != 0 && rest.MaxLoad.Count != data.Demands.Length =>
                $"limits {rest.MaxLoad.Count} kinds of load, but the stops have {data.Demands.Length}",
            _ when rest.MaxLoad.Any(load => !(load >= 0)) => "needs limits on the load of 0 or more",
            _ => StopRuleValidator.WindowError(data, rest.Windows),
        };
        var name = rest.Name.Length > 0 ? $"'{rest.Name}'" : $"number {index + 1}";
        return error is null ? null : $"has a break, {name}, that {error}";
    }
}
