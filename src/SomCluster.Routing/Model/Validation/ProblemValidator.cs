namespace SomCluster.Routing.Model;

/// <summary>Refuses a problem that makes no sense, whichever way it came in. One with no plan is still valid.</summary>
internal static class ProblemValidator
{
    public static void Validate(ProblemData data)
    {
        ValidateShape(data);
        ValidateColumns(data);
        ValidateTimes(data);
        ValidateRoads(data);
        FleetValidator.Validate(data);
        StopRuleValidator.Validate(data);
        if (data.Objective == Objective.Longest && data.Penalties.Skip(data.DepotCount).Any(double.IsFinite))
        {
            Refuse("The objective 'longest' has no place for penalties. Remove them, or choose 'distance'.");
        }
    }

    /// <summary>"Stop 'id'" or "Depot 'id'".</summary>
    public static string Name(ProblemData data, int place) =>
        $"{(place < data.DepotCount ? "Depot" : "Stop")} '{data.Ids[place]}'";

    private static void ValidateShape(ProblemData data)
    {
        var limit = FeatureScan.Matrices(data).Any() ? Limits.StopsWithMatrix : Limits.Stops;
        var error = data switch
        {
            _ when data.DepotCount < 1 || data.DepotCount > data.Ids.Length => "A problem needs a depot.",
            _ when data.Ids.Length - data.DepotCount > limit =>
                $"The problem has {data.Ids.Length - data.DepotCount:N0} stops, and the limit is {limit:N0}.",
            _ when data.X.Length != data.Y.Length => "Every place needs both of its coordinates.",
            { X: [], DistanceMatrix: [] } => "A problem needs coordinates or a distance matrix.",
            { Fleet: [] } => "A problem needs at least one vehicle type.",
            { VehicleLimit: < 1 } => "The limit on vehicles must be at least 1.",
            _ when data.Fleet.All(type => type.Count == 0) => "The fleet has no vehicles: every count is 0.",
            { Demands.Length: > Limits.LoadKinds } => $"There may be at most {Limits.LoadKinds} kinds of load.",
            _ when data.LoadNames.Length != data.Demands.Length => "Each kind of load needs a name.",
            { Collections.Length: > 0 } when data.Collections.Length != data.Demands.Length =>
                $"There are {data.Demands.Length} kinds of load, but collections of {data.Collections.Length}.",
            _ when data.CarriedNames.Length != data.Carried.Length
                || data.Carried.Any(column => column.Length != data.Ids.Length)
                || data.Demands.Concat(data.Collections).Any(column => column.Length != data.Ids.Length) =>
                "Each column needs a name and a value for every place.",
            { TimePerDistance: not (> 0 and <= Limits.Magnitude) } => "The speed must be above 0.",
            { Hour: not (> 0 and <= Limits.Magnitude) } => "The length of an hour must be above 0.",
            { Margin: not (>= 0 and <= Limits.Magnitude) } => "The margin must be 0 or more.",
            _ when !Enum.IsDefined(data.Backhauls) => $"{data.Backhauls} is no rule for backhauls.",
            _ => null,
        };
        if (error is not null)
        {
            Refuse(error);
        }

        var seen = new HashSet<string>(data.Ids.Length, StringComparer.Ordinal);
        foreach (var id in data.Ids)
        {
            if (string.IsNullOrEmpty(id) || !seen.Add(id))
            {
                Refuse(string.IsNullOrEmpty(id) ? "Every place needs an id." : $"The id '{id}' is used twice.");
            }
        }
    }

    private static void ValidateColumns(ProblemData data)
    {
        var onEarth = data.Metric == Metric.GreatCircle;
        var (east, north) = onEarth ? (360.0, 90.0) : (Limits.Magnitude, Limits.Magnitude);
        ValidateColumn(data, data.X, onEarth ? "longitude" : "x", -east, east);
        ValidateColumn(data, data.Y, onEarth ? "latitude" : "y", -north, north);
        ValidateColumn(data, data.Z, "z", -Limits.Magnitude, Limits.Magnitude);
        Array.ForEach(data.Demands, column => ValidateColumn(data, column, "demand", 0, Limits.Magnitude));
        Array.ForEach(data.Collections, column => ValidateColumn(data, column, "collection", 0, Limits.Magnitude));
        ValidateColumn(data, data.Penalties, "penalty", 0, double.PositiveInfinity);
        ValidateLength(data, data.Windows.Length, "windows");
        ValidateLength(data, data.Sites.Length, "site");
        ValidateLength(data, data.Skills.Length, "skills");
        ValidateLength(data, data.Pins.Length, "vehicles");
        ValidateLength(data, data.Priorities.Length, "priority");
    }

    private static void ValidateTimes(ProblemData data)
    {
        ValidateColumn(data, data.Opens, "opening time", 0, Limits.Magnitude);
        ValidateColumn(data, data.Closes, "closing time", 0, double.PositiveInfinity);
        ValidateColumn(data, data.Service, "service time", 0, Limits.Magnitude);
        ValidateColumn(data, data.Setup, "setup time", 0, Limits.Magnitude);
        ValidateColumn(data, data.Release, "release time", 0, Limits.Magnitude);
        ValidateUnique(data.CategoryTimes.Select(times => times.Category), "The times for vehicles of category");
        foreach (var times in data.CategoryTimes)
        {
            ValidateColumn(data, times.Service, $"service time for '{times.Category}'", 0, Limits.Magnitude);
            ValidateColumn(data, times.Setup, $"setup time for '{times.Category}'", 0, Limits.Magnitude);
        }

        for (var place = 0; place < Math.Min(data.Opens.Length, data.Closes.Length); place++)
        {
            if (data.Closes[place] < data.Opens[place])
            {
                Refuse($"{Name(data, place)} closes at {data.Closes[place]}, before it opens at {data.Opens[place]}.");
            }
        }
    }

    private static void ValidateRoads(ProblemData data)
    {
        ValidateMatrix(data, data.DistanceMatrix, "distance");
        ValidateMatrix(data, data.TimeMatrix, "travel time");
        ValidateUnique(data.Profiles.Select(profile => profile.Name), "The roads of profile");
        foreach (var profile in data.Profiles)
        {
            ValidateMatrix(data, profile.DistanceMatrix, $"'{profile.Name}' distance");
            ValidateMatrix(data, profile.TimeMatrix, $"'{profile.Name}' travel time");
            ValidateMatrix(data, profile.CostMatrix, $"'{profile.Name}' cost");
        }
    }

    private static void ValidateUnique(IEnumerable<string> names, string what)
    {
        if (names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            Refuse($"{what} '{repeated}' are given twice.");
        }
    }

    private static void ValidateLength(ProblemData data, int length, string what)
    {
        if (length != 0 && length != data.Ids.Length)
        {
            Refuse($"There are {data.Ids.Length} places but {length} values of {what}.");
        }
    }

    private static void ValidateColumn(ProblemData data, double[] column, string what, double least, double most)
    {
        ValidateLength(data, column.Length, what);
        var place = Array.FindIndex(column, value => !(value >= least && value <= most));
        if (place >= 0)
        {
            var range = least == 0 && column[place] < 0 ? "0 or more" : $"a number from {least:G4} to {most:G4}";
            Refuse($"{Name(data, place)} has the {what} {column[place]}, which must be {range}.");
        }
    }

    private static void ValidateMatrix(ProblemData data, double[] matrix, string what)
    {
        var size = data.Ids.Length;
        if (matrix.Length != 0 && matrix.Length != (long)size * size)
        {
            Refuse($"The {what} matrix has {matrix.Length:N0} values, but {size} places need {size} by {size}.");
        }

        for (var cell = 0; cell < matrix.Length; cell++)
        {
            if (matrix[cell] is not ((>= 0 and <= Limits.Magnitude) or double.PositiveInfinity))
            {
                Refuse($"The {what} from '{data.Ids[cell / size]}' to '{data.Ids[cell % size]}' is {matrix[cell]}, "
                    + $"which must be a number from 0 to {Limits.Magnitude:G4}.");
            }
        }
    }

    private static void Refuse(string message) => throw new InputException(message);
}
