using SomCluster.Formats.Files;

namespace SomCluster.Formats.Vroom;

/// <summary>VROOM's input as a problem's file, for all commands that read one.</summary>
internal static class VroomProblem
{
    private const int LatestClockHour = 72;

    /// <summary>The problem, and the plan that its vehicles' <c>steps</c> give.</summary>
    public static ProblemData Read(
        ReadOnlyMemory<byte> text, string fileName, ReadOptions options, List<string> notices, out Plan? initial)
    {
        var unfit = options switch
        {
            { MatrixPath: not null } => "--matrix",
            { TimesPath: not null } => "--times",
            { FleetPath: not null } => "--fleet",
            { Depot: not null } => "--depot",
            { Speed: not null } => "--speed",
            _ => null,
        };
        if (unfit is not null)
        {
            throw InputFile.Error(fileName, 0, $"{unfit} is not for VROOM's format, which has its own 'vehicles', "
                + "'matrices' and 'speed_factor'.");
        }

        var input = VroomReader.Read(VroomReader.Open(text, fileName));
        var model = InputFile.Naming(fileName, () => new VroomModel(input));
        notices.Add(input.Profiles.All(model.HasDistances)
            ? $"{fileName} is in VROOM's format: times are seconds, and tasks that do not fit are left out."
            : $"{fileName} is in VROOM's format, with no 'distances': times and distances are both seconds, and tasks "
                + "that do not fit are left out.");
        initial = model.GivenPlan;
        return model.Data with { ClockTimes = CountsFromMidnight(model.Data) };
    }

    /// <summary>Whether there are times, and all are seconds of the first few days, as timestamps are not.</summary>
    private static bool CountsFromMidnight(ProblemData data) =>
        data.Opens.Concat(data.Closes).Concat(data.Fleet.SelectMany(type => new[] { type.ShiftStart, type.ShiftEnd }))
            .Where(double.IsFinite).DefaultIfEmpty().Max() / data.Hour is > 0 and <= LatestClockHour;
}
