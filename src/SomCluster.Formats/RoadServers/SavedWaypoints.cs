using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.RoadServers;

/// <summary>Tells by a saved table's waypoints whether it is a table of this problem's places.</summary>
internal static class SavedWaypoints
{
    /// <summary>A waypoint this far from its own place, and ten times as near to another, belongs to that one.</summary>
    private const double AstrayMetres = 500;

    /// <param name="data">The problem.</param>
    /// <param name="order">Its places, in the order of the table's rows.</param>
    /// <param name="lists">The table's sources and destinations, which may be empty.</param>
    /// <exception cref="InputException">The table is of other places, or of the same in another order.</exception>
    public static RoadDoubts Check(ProblemData data, int[] order, params JsonElement[][] lists)
    {
        GeoPoint[] places = data is { Metric: Metric.GreatCircle, X.Length: > 0 } ? GeoPoint.AllOf(data) : [];
        var (moved, swapped) = (new double[order.Length], new bool[order.Length]);
        foreach (var (row, waypoint) in lists.Where(list => list.Length == order.Length).SelectMany(list => list.Index()))
        {
            var place = order[row];
            moved[place] = Math.Max(moved[place], waypoint.Moved(places.Length > 0 ? places[place] : null));
            if (places.Length == 0 || waypoint.Snapped() is not { } snapped)
            {
                continue;
            }

            var away = snapped.MetresTo(places[place]);
            swapped[place] = snapped.MetresTo(places[place].Swapped()) < away / 2;
            if (away > AstrayMetres && (waypoint.StatedMove() ?? 0) < away / 2
                && order.MinBy(other => snapped.MetresTo(places[other])) is var nearest
                && snapped.MetresTo(places[nearest]) < AstrayMetres / 10)
            {
                throw new InputException($"Its point {row + 1} is at {InputFile.Quote(data.Ids[nearest])}, but the "
                    + $"problem's place {row + 1} is {InputFile.Quote(data.Ids[place])}. "
                    + "Ask OSRM for the places in the order of the problem's file.");
            }
        }

        var doubts = new RoadDoubts(data.Ids, moved);
        return doubts.OffMap is not { Length: > 0 } offMap ? doubts : throw new InputException(
            $"The road server snapped places to roads far away, so the table is not theirs: {doubts.Describe(offMap)}. "
            + (offMap.Any(place => swapped[place])
                ? "Latitude and longitude are swapped, in the request or in the problem. OSRM takes the longitude first."
                : "Ask a server whose map covers them, for the places of this problem."));
    }
}
