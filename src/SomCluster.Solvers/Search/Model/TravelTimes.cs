using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The time that each leg takes, in full precision. A missing road takes none; its length deters. On the plane a time is
/// worked out each time, which is faster than a table that misses the cache. Others are remembered where they fit.
/// </summary>
internal sealed class TravelTimes
{
    private const int MostPlacesToRemember = 1100;

    private readonly Problem problem;
    private readonly int size;
    private readonly bool onPlane;
    private readonly double[] x;
    private readonly double[] y;
    private readonly Rounding rounding;
    private readonly double pace;

    /// <summary>The times that have been asked for, row by row; 0 for the others.</summary>
    private readonly double[] known;

    public TravelTimes(Problem problem, LegTable legs)
    {
        var data = problem.Data;
        (this.problem, size) = (problem, legs.Size);
        (x, y, rounding, pace) = (data.X, data.Y, data.Rounding, data.TimePerDistance);
        onPlane = legs.OnPlane && data.TimeMatrix.Length == 0;
        var remembers = !onPlane && size <= MostPlacesToRemember
            && problem.Has(Features.TimeWindows | Features.DurationLimit);
        known = new double[remembers ? size * size : 0];
    }

    public double this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (onPlane)
            {
                var (dx, dy) = (x[from] - x[to], y[from] - y[to]);
                return Geometry.Round(Math.Sqrt(dx * dx + dy * dy), rounding) * pace;
            }

            var cell = (long)from * size + to;
            return cell < known.Length && known[cell] > 0 ? known[cell] : Measure(from, to, cell);
        }
    }

    private double Measure(int from, int to, long cell)
    {
        var time = to == problem.PlaceCount ? 0 : problem.TravelTime(from, to);
        time = double.IsFinite(time) ? time : 0;
        return cell < known.Length ? known[cell] = time : time;
    }
}
