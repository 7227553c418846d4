namespace SomCluster.Formats.Sheets;

/// <summary>Reads how far, how long and how often a fleet's vehicles may go out.</summary>
internal static class FleetLimits
{
    private const double None = double.PositiveInfinity;

    public static VehicleType[] Apply(VehicleType[] types, Numbers numbers, Times times, string distanceUnit)
    {
        var table = numbers.Table;
        double[]? Hours(Role role, string what)
        {
            var column = table.Find(role);
            if (column is not null && times.AreReal)
            {
                TimeLengths.RefuseHours(table, column, 24, "8:00, 8 h or 480 min");
            }

            return column is null ? null : TimeLengths.Read(numbers, column, None, what);
        }

        var durations = Hours(Role.Duration, "the longest duration");
        var driving = Hours(Role.MaxDriving, "the longest time at the wheel");
        var ranges = table.Take(Role.Distance, "the longest distance") is { } range
            ? numbers.Amounts(range, None, distanceUnit)
            : null;
        var stops = table.Take(Role.MaxStops, "the most stops") is { } most ? numbers.Counts(most, "stops") : null;
        var loading = table.Find(Role.ReloadTime);
        var reloads = Reloads(numbers, implied: (loading?.Says("reload") ?? false) || table.Has(Role.ReloadAt));
        var reloadTimes = loading is null || reloads is null
            ? null
            : TimeLengths.Read(numbers, loading, 0, "the time to reload");
        return [.. types.Select((type, row) => type with
        {
            MaxDuration = durations?[row] ?? None,
            MaxDrivingTime = driving?[row] ?? None,
            MaxDistance = ranges?[row] ?? None,
            MaxStops = stops?[row] ?? VehicleType.Unlimited,
            MaxReloads = reloads?[row] ?? 0,
            ReloadTime = reloadTimes?[row] ?? 0,
        })];
    }

    /// <summary>
    /// A count of reloads or of trips, or a yes. With neither, a time or a place to reload implies a yes.
    /// </summary>
    private static int[]? Reloads(Numbers numbers, bool implied)
    {
        var table = numbers.Table;
        var reloads = table.Take(Role.Reloads, "the most reloads (blank: none)");
        if ((reloads ?? table.Take(Role.Trips, "the most trips (blank: one)")) is not { } column)
        {
            var given = table.Headings.Where(each => table.RoleOf(each) is Role.ReloadTime or Role.ReloadAt);
            return !implied ? null : [.. table.Rows.Select(row =>
                given.All(each => table.IsBlank(row, each)) ? 0 : VehicleType.Unlimited)];
        }

        var first = reloads is null ? 1 : 0;
        return [.. table.Rows.Select(row =>
        {
            var cell = table[row, column];
            return Numbers.IsBlank(cell) || Heading.Fold(cell) == "none" ? 0
                : Numbers.IsUnlimited(cell) ? VehicleType.Unlimited
                : (NumberText.Of(cell) is null || column.Says("multi")) && WordText.YesOrNo(cell) is { } yes
                    ? yes ? VehicleType.Unlimited : 0
                : numbers.Amount(row, column, "") - first is >= 0 and var count && double.IsInteger(count)
                    ? (int)Math.Min(count, VehicleType.Unlimited)
                : throw table.Error(row, column, $"where a whole number of {first} or more is expected, or yes or no.");
        })];
    }
}
