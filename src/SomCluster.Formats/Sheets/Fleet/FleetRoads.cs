using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads how a fleet's vehicles differ on the road: their speeds, and their own matrices.</summary>
internal static class FleetRoads
{
    /// <summary>Makes the fastest vehicle's speed the problem's, and the others' a share of it.</summary>
    /// <returns>The problem, and whether the fleet gave it its speed.</returns>
    public static (ProblemData Data, bool Given) WithSpeeds(
        ProblemData data, Numbers numbers, string distanceUnit, ReadOptions options)
    {
        var table = numbers.Table;
        double[] Positive(Heading column, double blank, string unit) => [.. numbers.Amounts(column, blank, unit)
            .Select((value, row) => value > 0 ? value : throw table.Error(row, column, "which must be above 0."))];
        ProblemData Scaled(IEnumerable<double> factors) => data with
        {
            Fleet = [.. data.Fleet.Zip(factors, (type, factor) => type with { SpeedFactor = type.SpeedFactor * factor })],
        };
        if (table.Take(Role.SpeedFactor, "the factor on the speed (blank: 1)") is { } factor)
        {
            var whole = IsPercentage(factor) ? 100 : 1;
            data = Scaled(Positive(factor, whole, "").Select(each => each / whole));
        }

        if (table.Take(Role.Speed, "the speed") is not { } speed)
        {
            return (data, false);
        }

        if (IsPercentage(speed))
        {
            throw table.Error($"The column {speed} is a share of the usual speed, and no speed. "
                + $"Pass {table.Remedy("speed-factor", speed)}.");
        }

        if (options.Speed is not null || options.RoadsFollow || data.TimeMatrix.Length > 0)
        {
            var reason = options.Speed is null ? "the roads give the travel times" : "--speed replaces it";
            table.Warn($"The column {speed} is not used, since {reason}. "
                + "A column called speed factor makes a vehicle slower or faster.");
            return (data, false);
        }

        if (table.FirstRow(row => table.IsBlank(row, speed)) is { } blank)
        {
            throw table.Error(blank, speed, "where the others have a speed. Give it one.");
        }

        var speeds = Positive(speed, 1, "");
        if (distanceUnit.Length > 0)
        {
            var unit = Units.Measure(numbers.UnitOf(speed)) == "speed" ? numbers.UnitOf(speed)
                : distanceUnit == "mi" ? "mph"
                : "km/h";
            var scale = Units.Factor(unit, "km/h")!.Value * Units.Factor("km", distanceUnit)!.Value;
            speeds = Array.ConvertAll(speeds, each => each * scale);
        }

        var fastest = speeds.Max();
        return (Scaled(speeds.Select(each => each / fastest)) with { TimePerDistance = 60 / fastest }, true);
    }

    /// <summary>Gives the types their profiles, with the matrix that a row names beside the fleet's own file.</summary>
    /// <param name="data">The problem with its fleet.</param>
    /// <param name="table">The fleet.</param>
    /// <param name="read">Reads a matrix file.</param>
    /// <param name="distanceUnit">The unit of the problem's distances, or empty.</param>
    public static ProblemData WithProfiles(ProblemData data, Table table, Func<string, Roads> read, string distanceUnit)
    {
        var named = table.Take(Role.Profile, "the profile");
        var matrix = table.Take(Role.Matrix, "the vehicle's own matrix");
        string Name(int row) =>
            table.IsBlank(row, named) ? Path.GetFileNameWithoutExtension(table.Text(row, matrix)) : table.Text(row, named);
        var profiles = data.Profiles.ToDictionary(profile => profile.Name);
        foreach (var rows in table.Rows.Where(row => Name(row).Length > 0).GroupBy(Name))
        {
            var files = rows.Where(row => !table.IsBlank(row, matrix))
                .DistinctBy(row => table.Text(row, matrix)).ToList();
            if (files is [var first, var second, ..])
            {
                throw table.Error(second, matrix!, $"but {table.Where(first)} gives its profile another matrix.");
            }

            if (files is [var row])
            {
                var roads = read(table.Text(row, matrix));
                var factor = Units.Factor(roads.Unit, distanceUnit)!.Value;
                table.Warnings.AddRange(roads.Warnings);
                profiles[rows.Key] = new Profile(rows.Key)
                {
                    DistanceMatrix = Array.ConvertAll(roads.Distances, distance => distance * factor),
                    TimeMatrix = roads.Minutes,
                };
            }

            profiles.TryAdd(rows.Key, new Profile(rows.Key));
        }

        var idle = profiles.Values.Where(profile => profile is { DistanceMatrix: [], TimeMatrix: [], CostMatrix: [] });
        if (Listing.Of(idle.Select(profile => InputFile.Quote(profile.Name))) is [_, ..] listed)
        {
            table.Warnings.Add(ProblemWarnings.Idle(listed));
        }

        return data with
        {
            Profiles = [.. profiles.Values],
            Fleet = [.. data.Fleet.Select((type, row) => type with { Profile = Name(row) })],
        };
    }

    private static bool IsPercentage(Heading column) => column.Text.Contains('%');
}
