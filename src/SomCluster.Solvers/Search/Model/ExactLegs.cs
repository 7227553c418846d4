using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// A matrix, or the problem's distances, in full precision. A missing road is 0. On the plane a leg is worked out each
/// time, which is faster than a table that misses the cache. Those that are dear to work out are remembered where they fit.
/// </summary>
internal sealed class ExactLegs
{
    private const int MostPlacesToRemember = 1100;

    private readonly Problem problem;
    private readonly int size;
    private readonly bool onPlane;
    private readonly double[] x;
    private readonly double[] y;
    private readonly Rounding rounding;
    private readonly double[] matrix;

    /// <summary>The legs that have been asked for, row by row; 0 for the others.</summary>
    private double[]? known;

    /// <param name="problem">The problem.</param>
    /// <param name="matrix">The legs, or nothing where they follow from the coordinates.</param>
    public ExactLegs(Problem problem, double[] matrix)
    {
        var data = problem.Data;
        (this.problem, this.matrix, size) = (problem, matrix, problem.PlaceCount);
        (x, y, rounding) = (data.X, data.Y, data.Rounding);
        onPlane = matrix.Length == 0 && LegTable.IsPlane(problem);
    }

    public double this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!onPlane)
            {
                return LookUp(from, to);
            }

            var (dx, dy) = (x[from] - x[to], y[from] - y[to]);
            return Geometry.Round(Math.Sqrt(dx * dx + dy * dy), rounding);
        }
    }

    /// <summary>No leg is longer.</summary>
    public double Longest()
    {
        var longest = 0.0;
        foreach (var leg in matrix)
        {
            longest = leg > longest && double.IsFinite(leg) ? leg : longest;
        }

        return matrix.Length > 0 ? longest : 2 * Enumerable.Range(0, size).Max(place => problem.Distance(0, place)) + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LookUp(int from, int to)
    {
        if (from == size || to == size || from == to)
        {
            return 0;
        }

        if (matrix.Length > 0)
        {
            return matrix[from * size + to] is var leg and < double.PositiveInfinity ? leg : 0;
        }

        if (size > MostPlacesToRemember)
        {
            return Geometry.Distance(problem.Data, from, to);
        }

        ref var cell = ref (known ??= new double[size * size])[from * size + to];
        return cell > 0 ? cell : cell = Geometry.Distance(problem.Data, from, to);
    }
}
