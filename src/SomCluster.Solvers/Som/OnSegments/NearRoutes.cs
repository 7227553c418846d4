using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>Finds the routes that pass nearest to a stop, with some noise.</summary>
internal sealed class NearRoutes(Problem problem)
{
    /// <summary>A distance is stretched at random, by up to this many times itself.</summary>
    private const double Noise = 3;

    private readonly double[] xs = problem.Plane.X;
    private readonly double[] ys = problem.Plane.Y;

    /// <summary>Fills the list, nearest first, with each route's index and the position at which it is nearest.</summary>
    /// <param name="routes">At least as many as the list is long.</param>
    /// <param name="stop">The stop.</param>
    /// <param name="alongDepotLegs">Whether a route is also near what it passes on its way from or to its depot.</param>
    /// <param name="rng">The noise.</param>
    /// <param name="nearest">The list.</param>
    public void Find(
        List<Route> routes, int stop, bool alongDepotLegs, Rng rng, Span<(int Route, int Position)> nearest)
    {
        Span<double> squares = stackalloc double[nearest.Length];
        squares.Fill(double.PositiveInfinity);
        for (var index = 0; index < routes.Count; index++)
        {
            var (square, position) = NearestStop(routes[index].Stops, xs[stop], ys[stop]);
            if (alongDepotLegs)
            {
                var (type, stops) = (problem.Fleet[routes[index].Type], routes[index].Stops);
                var (first, last) = (ToLeg(stop, type.Start, stops[0]), ToLeg(stop, type.EndPlace, stops[^1]));
                (square, position) = first < square ? (first, 0) : (square, position);
                (square, position) = last < square ? (last, stops.Length - 1) : (square, position);
            }

            var noise = 1 + Noise * rng.NextDouble();
            square *= noise * noise;
            var rank = nearest.Length;
            for (; rank > 0 && square < squares[rank - 1]; rank--)
            {
                if (rank < nearest.Length)
                {
                    (squares[rank], nearest[rank]) = (squares[rank - 1], nearest[rank - 1]);
                }
            }

            if (rank < nearest.Length)
            {
                (squares[rank], nearest[rank]) = (square, (index, position));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Square, int Position) NearestStop(int[] stops, double x, double y)
    {
        var (least, position) = (double.MaxValue, 0);
        for (var at = 0; at < stops.Length; at++)
        {
            var (dx, dy) = (xs[stops[at]] - x, ys[stops[at]] - y);
            if (dx * dx + dy * dy < least)
            {
                (least, position) = (dx * dx + dy * dy, at);
            }
        }

        return (least, position);
    }

    /// <summary>The squared distance from a stop to the leg between a depot and a route's end.</summary>
    private double ToLeg(int stop, int depot, int end)
    {
        if (depot < 0)
        {
            return double.MaxValue;
        }

        var (x, y) = (xs[stop] - xs[depot], ys[stop] - ys[depot]);
        var (legX, legY) = (xs[end] - xs[depot], ys[end] - ys[depot]);
        var share = double.ClampNative((x * legX + y * legY) / (legX * legX + legY * legY + 1e-300), 0, 1);
        (x, y) = (x - share * legX, y - share * legY);
        return x * x + y * y;
    }
}
