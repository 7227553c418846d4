using SomCluster.Formats.Files;

namespace SomCluster.Formats.Options;

/// <summary>Applies the options that change a problem's rules, in the same way for every format.</summary>
internal static class Overrides
{
    public const double MinutesInAnHour = 60;

    public static void Check(ReadOptions options)
    {
        var error = options switch
        {
            { Vehicles: < 1 } => $"--vehicles must be at least 1, not {options.Vehicles}.",
            { Capacity: not (null or > 0) } => $"--capacity must be above 0, or none, not {options.Capacity}.",
            { Speed: not (null or (> 0 and <= Limits.Magnitude)) } => $"--speed must be above 0, not {options.Speed}.",
            { Margin: not (null or (>= 0 and <= Limits.Magnitude)) } =>
                $"--margin must be 0 or more, not {options.Margin}.",
            { FleetPath: null, FleetColumns.Count: > 0 } => "--fleet-column needs --fleet.",
            _ => null,
        };
        if (error is not null)
        {
            throw new InputException(error);
        }

        if (options.Encoding is { } encoding)
        {
            CodePages.Named(encoding);
        }
    }

    public static ProblemData Apply(ProblemData data, ReadOptions options, List<string> notices)
    {
        if (options.Vehicles is { } vehicles)
        {
            data = WithVehicles(data, vehicles, options.FleetPath is not null, notices);
        }

        if (options.Capacity is { } capacity)
        {
            data = WithCapacity(data, capacity, notices);
        }

        if (options.Rounding is { } rounding)
        {
            data = WithRounding(data, rounding, notices);
        }

        if (options.Speed is { } speed)
        {
            data = WithSpeed(data, speed, notices);
        }

        if (options.Open)
        {
            data = data with { Fleet = [.. data.Fleet.Select(type => type with { Open = true, End = null })] };
        }

        data = data with
        {
            Objective = options.Objective ?? data.Objective,
            Backhauls = options.Backhauls && data.Backhauls == Backhauls.Anywhere ? Backhauls.Last : data.Backhauls,
            AllowUnserved = options.AllowUnserved || data.AllowUnserved,
            Margin = options.Margin * data.Hour / MinutesInAnHour ?? data.Margin,
        };
        if (options.Margin > 0 && !data.Closes.Skip(data.DepotCount).Any(double.IsFinite))
        {
            notices.Add("--margin changes nothing: no stop has a window that closes.");
        }

        if (data is { Objective: Objective.Longest, VehicleLimit: VehicleType.Unlimited }
            && data.Fleet.Any(type => type.Count == VehicleType.Unlimited))
        {
            notices.Add("Nothing limits the vehicles, so every stop may get its own. --vehicles sets a limit.");
        }

        return data;
    }

    /// <summary>
    /// Replaces the count of a file's only type. A fleet that is listed is only limited, never enlarged.
    /// </summary>
    private static ProblemData WithVehicles(ProblemData data, int vehicles, bool listed, List<string> notices)
    {
        if (data.Fleet is [var type] && !listed)
        {
            if (type.Count is not (1 or VehicleType.Unlimited) && type.Count != vehicles)
            {
                notices.Add($"--vehicles {vehicles} replaces the file's {type.Count} vehicles.");
            }

            return data with { Fleet = [type with { Count = vehicles }], VehicleLimit = VehicleType.Unlimited };
        }

        var fleet = data.Fleet.Sum(each => (long)each.Count);
        notices.Add(fleet <= vehicles
            ? $"--vehicles {vehicles} changes nothing: the fleet has {fleet}."
            : $"--vehicles {vehicles} limits the vehicles of all types together.");
        return data with { VehicleLimit = vehicles };
    }

    private static ProblemData WithCapacity(ProblemData data, double capacity, List<string> notices)
    {
        var limited = double.IsFinite(capacity);
        if (limited && data.Demands.Length != 1)
        {
            throw new InputException(data.Demands.Length == 0
                ? "--capacity has nothing to limit, since the stops have no demands. "
                    + "Give them demands, name their column with --column demand=HEADING, or drop it."
                : $"--capacity is one number, but the stops have {data.Demands.Length} kinds of load "
                    + $"({string.Join(", ", data.LoadNames)}). Give a capacity for each with --fleet.");
        }

        if (data.Fleet.Any(type => type.Capacity.Any(own => double.IsFinite(own) && own != capacity)))
        {
            notices.Add(limited
                ? $"--capacity {capacity} replaces the capacity of every vehicle."
                : "--capacity none lifts the capacity of every vehicle.");
        }

        return data with { Fleet = [.. data.Fleet.Select(type => type with { Capacity = limited ? [capacity] : [] })] };
    }

    private static ProblemData WithRounding(ProblemData data, Rounding rounding, List<string> notices)
    {
        if (RoundingRule.Applies(data))
        {
            return data with { Rounding = rounding };
        }

        notices.Add(data.DistanceMatrix.Length > 0
            ? "--rounding changes nothing: a matrix is taken as given."
            : $"--rounding changes nothing: {RoundingRule.Name(data)} distances keep their own rule.");
        return data;
    }

    private static ProblemData WithSpeed(ProblemData data, double speed, List<string> notices)
    {
        if (data.TimeMatrix.Length > 0)
        {
            notices.Add("--speed changes nothing: the matrix gives the travel times.");
            return data;
        }

        if (data.Metric != Metric.GreatCircle)
        {
            notices.Add($"At --speed {speed}, a unit of distance takes {MinutesInAnHour / speed:0.####} minutes.");
        }

        return data with { TimePerDistance = data.Hour / speed };
    }
}
