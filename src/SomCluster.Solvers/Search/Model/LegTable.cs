using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Leg lengths as the search sees them: in single precision, from coordinates where the metric is Euclidean and
/// from a table otherwise. They steer the search; limits are checked in full precision.
/// </summary>
internal sealed class LegTable
{
    private const int LargestTable = 3000;

    private readonly Problem problem;

    /// <param name="problem">The problem.</param>
    /// <param name="noRoad">The length that stands for a missing road.</param>
    public LegTable(Problem problem, double noRoad)
    {
        this.problem = problem;
        NoRoad = (float)noRoad;
        Size = problem.PlaceCount + 1;
        (X, Y) = (new float[Size], new float[Size]);
        var data = problem.Data;
        OnPlane = !problem.HasMatrix && data is { Metric: Metric.Euclidean, Z: [] } && !data.Fleet.Any(type => type.Open);
        Rounds = data.Rounding != Rounding.None;
        (Offset, Unit) = data.Rounding == Rounding.Tenths ? (0f, 0.1f) : (0.5f, 1f);
        if (OnPlane)
        {
            Centre(data.X, X, data.Rounding == Rounding.Tenths ? 10 : 1);
            Centre(data.Y, Y, data.Rounding == Rounding.Tenths ? 10 : 1);
        }
        else if (Size <= LargestTable)
        {
            Tabulate();
        }
    }

    /// <summary>The number of places, and one more for the end of an open route.</summary>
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

        var length = problem.Distance(from, to);
        var missing = problem.Has(Features.MissingRoads) && double.IsInfinity(length + problem.TravelTime(from, to));
        return missing ? NoRoad : (float)length;
    }

    /// <summary>Moves the origin to a stop, so that single precision is spent on the differences.</summary>
    private static void Centre(double[] from, float[] to, double scale)
    {
        for (var place = 0; place < from.Length; place++)
        {
            to[place] = (float)((from[place] - from[^1]) * scale);
        }
    }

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
