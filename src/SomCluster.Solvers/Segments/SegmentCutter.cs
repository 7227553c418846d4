using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Segments;

/// <summary>Cuts a plan into ring segments: disjoint groups of neighbouring routes.</summary>
internal static class SegmentCutter
{
    /// <summary>
    /// Halves the routes again and again by their centres along random directions, into at most so many groups with
    /// about equally many stops. Each call cuts elsewhere. Empty routes are left out.
    /// </summary>
    public static List<Plan> Cut(Problem problem, Plan plan, int parts, Rng rng)
    {
        var pieces = plan.Routes
            .Where(route => StopsOf(problem, route).Length > 0)
            .Select(route => PieceOf(problem, route, rng));
        var segments = new List<Plan>();
        Split(problem, pieces.ToArray(), parts, rng, segments);
        return segments;
    }

    /// <summary>A route's stops, without the depots at which it reloads.</summary>
    public static int[] StopsOf(Problem problem, Route route) =>
        route.Stops.AsSpan().ContainsAnyInRange(0, problem.DepotCount - 1)
            ? Array.FindAll(route.Stops, place => place >= problem.DepotCount)
            : route.Stops;

    private static Piece PieceOf(Problem problem, Route route, Rng rng)
    {
        var (stops, x, y) = (StopsOf(problem, route), 0.0, 0.0);
        if (problem.HasCoordinates)
        {
            var plane = problem.Plane;
            foreach (var stop in stops)
            {
                (x, y) = (x + plane.X[stop], y + plane.Y[stop]);
            }
        }

        return new Piece(route, stops.Length, x / stops.Length, y / stops.Length, stops[rng.Next(stops.Length)]);
    }

    private static void Split(Problem problem, Span<Piece> pieces, int parts, Rng rng, List<Plan> segments)
    {
        parts = Math.Min(parts, pieces.Length);
        if (parts <= 1)
        {
            segments.Add(new Plan([.. pieces.ToArray().Select(piece => piece.Route)]));
            return;
        }

        Positions(problem, pieces, rng).AsSpan().Sort(pieces);
        var before = parts / 2;
        var total = 0L;
        foreach (var piece in pieces)
        {
            total += piece.Size;
        }

        var cut = 0;
        for (var stops = 0L; (stops + pieces[cut].Size / 2) * parts < total * before; cut++)
        {
            stops += pieces[cut].Size;
        }

        cut = Math.Clamp(cut, before, pieces.Length - (parts - before));
        Split(problem, pieces[..cut], before, rng, segments);
        Split(problem, pieces[cut..], parts - before, rng, segments);
    }

    /// <summary>Where each route lies along a random direction; with no coordinates, between two random stops.</summary>
    private static double[] Positions(Problem problem, Span<Piece> pieces, Rng rng)
    {
        var (sine, cosine) = Math.SinCos(rng.NextDouble() * Math.Tau);
        var first = rng.Next(pieces.Length);
        var (from, to) = (pieces[first].Stop, pieces[(first + 1 + rng.Next(pieces.Length - 1)) % pieces.Length].Stop);
        var positions = new double[pieces.Length];
        for (var index = 0; index < pieces.Length; index++)
        {
            var piece = pieces[index];
            positions[index] = problem.HasCoordinates
                ? piece.X * cosine + piece.Y * sine
                : problem.Distance(from, piece.Stop) - problem.Distance(to, piece.Stop);
        }

        return positions;
    }

    private readonly record struct Piece(Route Route, int Size, double X, double Y, int Stop);
}
