using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Leg lengths under one <see cref="Tariff"/>: in single precision, from coordinates where the metric is Euclidean and
/// from a table otherwise. They steer the search; limits are checked in full precision.
/// </summary>
internal sealed class LegTable
{
    private const int LargestTable = 3000;

    /// <summary>All of a problem's tables together may be as large as so many of the largest.</summary>
    private const int MostLargestTables = 2;

    private readonly Problem problem;
    private readonly Tariff tariff;
    private readonly Travel travel;
    private readonly Dictionary<ExactLegs, double> least = [];

    private LegTable(Problem problem, Tariff tariff, double noRoad, bool onPlane, bool tabulate)
    {
        (this.problem, this.tariff, OnPlane) = (problem, tariff, onPlane);
        travel = problem.TravelBy(new VehicleType { Profile = tariff.Profile });
        NoRoad = (float)Math.Min(noRoad, 1e35);
        Size = problem.PlaceCount + 1;
        (X, Y) = (new float[Size], new float[Size]);

        var data = problem.Data;
        IsDistance = tariff.IsDistance;
        LeastDetour = IsDistance && IsOnMap(problem) && !problem.Has(Features.OpenRoutes | Features.OpenStarts)
            ? -2
            : float.NegativeInfinity;
        Rounds = data.Rounding != Rounding.None;
        (Offset, Unit) = data.Rounding == Rounding.Tenths ? (0f, 0.1f) : (0.5f, 1f);
        if (onPlane)
        {
            Centre(data.X, X, data.Rounding == Rounding.Tenths ? 10 : 1);
            Centre(data.Y, Y, data.Rounding == Rounding.Tenths ? 10 : 1);
        }
        else if (tabulate)
        {
            Tabulate();
        }
    }

    /// <summary>Whether a length is the distance and nothing else.</summary>
    public bool IsDistance { get; }

    /// <summary>No insertion adds less. On coordinates, only rounding can make a detour negative.</summary>
    public float LeastDetour { get; }

    /// <summary>The number of places, and one more for the open start or end of a route.</summary>
    public int Size { get; }

    public bool OnPlane { get; }

    public float NoRoad { get; }

    public float[] X { get; }

    public float[] Y { get; }

    /// <summary>On the plane, a rounded leg is floor(length + <see cref="Offset"/>) × <see cref="Unit"/>.</summary>
    public bool Rounds { get; }

    public float Offset { get; }

    public float Unit { get; }

    /// <summary>Row p holds the legs out of place p. Empty on the plane, and where a table would be too large.</summary>
    public float[] Outward { get; private set; } = [];

    /// <summary>Row p holds the legs into place p.</summary>
    public float[] Inward { get; private set; } = [];

    public float this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => OnPlane ? Across(X[from] - X[to], Y[from] - Y[to])
            : Outward.Length > 0 ? Outward[from * Size + to]
            : Measure(from, to);
    }

    /// <summary>A table for each tariff, all of one kind.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="tariffs">The tariffs.</param>
    /// <param name="noRoad">The length that stands for a missing road.</param>
    public static Dictionary<Tariff, LegTable> For(Problem problem, Tariff[] tariffs, double noRoad)
    {
        var onPlane = IsPlane(problem) && IsOnMap(problem) && tariffs.All(tariff => tariff.IsDistance)
            && !problem.Has(Features.MissingRoads);
        var share = Math.Pow((problem.PlaceCount + 1.0) / LargestTable, 2);
        var tabulate = share <= 1 && share * tariffs.Length <= MostLargestTables;
        return tariffs.ToDictionary(tariff => tariff, tariff => new LegTable(problem, tariff, noRoad, onPlane, tabulate));
    }

    /// <summary>Whether the coordinates give straight lines, and every route has a place at both ends.</summary>
    public static bool IsPlane(Problem problem) =>
        problem.Data is { X: [_, ..], Metric: Metric.Euclidean, Z: [] }
        && !problem.Fleet.Any(type => type.Open || type.OpenStart);

    /// <summary>
    /// No leg has less of another measure for each unit of its length; 0 where there is no table to tell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LeastOf(ExactLegs measure)
    {
        if (!least.TryGetValue(measure, out var ratio) && Outward.Length > 0)
        {
            ratio = double.MaxValue;
            for (var from = 0; from < Size; from++)
            {
                for (var to = 0; to < Size; to++)
                {
                    var length = Outward[from * Size + to];
                    ratio = measure[from, to] < ratio * length ? measure[from, to] / length : ratio;
                }
            }

            ratio = least[measure] = ratio < double.MaxValue ? ratio : 0;
        }

        return ratio;
    }

    private static bool IsOnMap(Problem problem) =>
        !problem.HasMatrix && problem.Data.Profiles.All(profile => profile.DistanceMatrix.Length == 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Across(float dx, float dy)
    {
        var length = MathF.Sqrt(dx * dx + dy * dy);
        return Rounds ? MathF.Floor(length + Offset) * Unit : length;
    }

    private float Measure(int from, int to)
    {
        if (from == Size - 1 || to == Size - 1)
        {
            return 0;
        }

        return problem.Has(Features.MissingRoads) && !travel.HasRoad(from, to) ? NoRoad : (float)tariff.LengthOf(from, to);
    }

    /// <summary>Moves the origin to a stop, so that single precision is spent on the differences.</summary>
    private static void Centre(double[] from, float[] to, double scale)
    {
        for (var place = 0; place < from.Length; place++)
        {
            to[place] = (float)((from[place] - from[^1]) * scale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tabulate()
    {
        var oneWay = problem.Has(Features.OneWayDistances);
        Outward = new float[Size * Size];
        Inward = oneWay ? new float[Size * Size] : Outward;
        for (var from = 0; from < Size; from++)
        {
            for (var to = oneWay ? 0 : from; to < Size; to++)
            {
                Outward[from * Size + to] = Inward[to * Size + from] = Measure(from, to);
            }
        }
    }
}
