using SomCluster.Formats.Files;

namespace SomCluster.Formats.Vroom;

/// <summary>Finds what is wrong between the parts of an input, each of which is right in itself.</summary>
internal static class InputFaults
{
    public static string? First(VroomInput input) => input.Tasks.Length == 0
        ? "There is no task. A problem needs 'jobs' or 'shipments'."
        : InLocations(input) ?? input.Profiles.Select(profile => InProfile(input, profile)).FirstOrDefault(IsFault);

    /// <summary>A vehicle that could not take its breaks even if it stood still. Only solving refuses that.</summary>
    public static string? InBreaks(VroomInput input) => input.Vehicles.Select(InBreaks).FirstOrDefault(IsFault);

    private static bool IsFault(string? fault) => fault is not null;

    private static string? InLocations(VroomInput input)
    {
        var custom = input.Matrices.Values.Any(matrices => matrices != VroomMatrices.None);
        bool IsOdd(VroomLocation location) => location.Index.HasValue != custom;
        var odd = Array.Find(input.Vehicles, vehicle => vehicle.Ends.Any(IsOdd)) is { } vehicle ? $"Vehicle {vehicle.Id}"
            : Array.Find(input.Tasks, task => IsOdd(task.Location)) is { } task ? $"{task.Type} {task.Id}"
            : null;
        return odd is null ? null
            : custom ? $"{odd} lacks an index. With custom matrices, every location needs 'location_index', "
                + "'start_index' or 'end_index'."
            : $"{odd} has a location's index, but there are no 'matrices' for it to point into.";
    }

    private static string? InProfile(VroomInput input, string profile)
    {
        var (durations, distances, costs) = input.MatricesOf(profile);
        var highest = input.Locations.Max(location => location.Index);
        var size = new[] { durations, distances, costs }.Min(matrix => matrix?.Size);
        var vehicles = input.Vehicles.Where(vehicle => vehicle.Profile == profile);
        var fault =
            distances is null && input.Matrices.Values.Any(other => other.Distances is not null)
                ? "has no 'distances', and another has. Give them for all profiles or for none"
            : distances is not null && durations is null ? "has 'distances' but no 'durations'"
            : highest >= size ? $"has a matrix of {size} rows, too small for the index {highest}"
            : costs is not null && vehicles.FirstOrDefault(each => each.PerHour != VroomVehicle.UsualPerHour) is { } paid
                ? $"has a matrix of 'costs', which leaves no place for the 'per_hour' of vehicle {paid.Id}"
            : input.NeedsRoads(profile, geometry: false) && !input.HasCoordinates
                ? $"has no '{(durations is null ? "durations" : "distances")}' in 'matrices', and some locations have "
                    + "no coordinates to find them from"
            : null;
        return fault is null ? null : $"The profile {InputFile.Quote(profile)} {fault}.";
    }

    private static string? InBreaks(VroomVehicle vehicle)
    {
        long time = vehicle.Shift.Start;
        foreach (var rest in vehicle.Breaks)
        {
            var open = Array.FindIndex(rest.Windows, window => time <= window.End);
            time = open < 0 ? long.MaxValue : Math.Max(time, rest.Windows[open].Start) + rest.Service;
            if (time > vehicle.Shift.End)
            {
                return $"Break {rest.Id} of vehicle {vehicle.Id} fits nowhere: its 'time_windows' leave no room for it "
                    + "within the vehicle's 'time_window', after the breaks before it.";
            }
        }

        return null;
    }
}
