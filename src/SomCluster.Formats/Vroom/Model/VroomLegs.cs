namespace SomCluster.Formats.Vroom;

/// <summary>Lays the profiles' matrices out by place. Profiles that have the same one share it.</summary>
internal sealed class VroomLegs
{
    /// <summary>Tasks may share a row, so short matrices can grow large when each task gets its own.</summary>
    private const long MostCells = 450_000_000;

    private readonly VroomInput input;
    private readonly VroomPlaces places;
    private readonly IReadOnlyDictionary<string, VroomMatrices> fetched;
    private readonly Dictionary<(VroomMatrix, double), double[]> laidOut = [];
    private VroomMatrices? straight;

    /// <param name="input">The input.</param>
    /// <param name="places">Its places.</param>
    /// <param name="fetched">A routing server's matrices by profile, with a row for each site.</param>
    public VroomLegs(VroomInput input, VroomPlaces places, IReadOnlyDictionary<string, VroomMatrices> fetched)
    {
        (this.input, this.places, this.fetched) = (input, places, fetched);
        OnEarth = places.Points.Length > 0 && places.Points.All(IsOnEarth);
        Straight = input.Profiles.Any(IsStraight);
        if (Straight && !OnEarth)
        {
            var point = Array.Find(places.Points, point => !IsOnEarth(point));
            throw new InputException(
                $"[{point.Longitude}, {point.Latitude}] is not on the Earth. Coordinates are [longitude, latitude].");
        }
    }

    public bool OnEarth { get; }

    /// <summary>Whether great circles stand in for any roads.</summary>
    public bool Straight { get; }

    /// <summary>The metres in a unit of the problem's distances, which on the Earth are kilometres.</summary>
    public double Unit => OnEarth ? 1000 : 1;

    public static void RequireRoomForMatrix(VroomInput input)
    {
        if (input.Tasks.Length > Limits.StopsWithMatrix)
        {
            throw new InputException(
                $"There are {input.Tasks.Length:N0} tasks, and with a matrix the limit is {Limits.StopsWithMatrix:N0}.");
        }
    }

    /// <summary>Whether a profile's distances are known. If not, its times stand in for them.</summary>
    public bool HasDistances(string profile) =>
        input.MatricesOf(profile).Distances is not null || fetched.ContainsKey(profile) || IsStraight(profile);

    /// <summary>A profile's legs. Great circles get no matrix, unless other legs have one.</summary>
    public Profile Of(string profile)
    {
        if (fetched.Count == 0 && places.Locations[0].Index is null)
        {
            return new Profile(profile);
        }

        RequireRoomForMatrix(input);
        var custom = input.MatricesOf(profile);
        var roads = IsStraight(profile)
            ? straight ??= StraightLines.Between(places.SitePoints)
            : fetched.GetValueOrDefault(profile, VroomMatrices.None);
        var times = LayOut(custom.Durations, roads.Durations, 1);
        return new Profile(profile)
        {
            TimeMatrix = times,
            DistanceMatrix = HasDistances(profile) ? LayOut(custom.Distances, roads.Distances, Unit) : times,
            CostMatrix = LayOut(custom.Costs, null, 1),
        };
    }

    private static bool IsOnEarth(GeoPoint point) => Math.Abs(point.Longitude) <= 360 && Math.Abs(point.Latitude) <= 90;

    private bool IsStraight(string profile) =>
        input.NeedsRoads(profile, geometry: false) && !fetched.ContainsKey(profile);

    private double[] LayOut(VroomMatrix? byIndex, VroomMatrix? bySite, double unit)
    {
        if ((byIndex ?? bySite) is not { } source)
        {
            return [];
        }

        if (laidOut.TryGetValue((source, unit), out var shared))
        {
            return shared;
        }

        var rows = byIndex is null ? places.Sites : Array.ConvertAll(places.Locations, place => (int)place.Index!.Value);
        if ((laidOut.Count + 1L) * rows.Length * rows.Length > MostCells)
        {
            throw new InputException($"The profiles' matrices for {rows.Length:N0} places would have more than the "
                + $"limit of {MostCells:N0} legs in all. Use fewer profiles or tasks.");
        }

        var matrix = new double[rows.Length * rows.Length];
        for (var from = 0; from < rows.Length; from++)
        {
            for (var to = 0; to < rows.Length; to++)
            {
                var cell = source.Cells[rows[from] * source.Size + rows[to]];
                matrix[from * rows.Length + to] = from == to ? 0 : cell / unit;
            }
        }

        return laidOut[(source, unit)] = matrix;
    }
}
