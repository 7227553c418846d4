using Serilog;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Roads;

/// <summary>
/// Asks the route service for the legs that a table calls impossible. Valhalla's table, as it is set up by default, keeps
/// off private roads and so finds no way to a farm or a ski station. Its routes try again, and do find one.
/// </summary>
internal sealed class GapFetch(RoadSource source, LegGrid grid, Action<TableBlock> take, ILogger log)
{
    public async Task RunAsync(CancellationToken stop)
    {
        var gaps = grid.Metres.Contains(double.PositiveInfinity) ? Gaps() : [];
        var cutOff = new HashSet<GeoPoint>();
        foreach (var (point, partners) in gaps)
        {
            // A place that the best connected of its partners cannot reach is spared all the other questions.
            if (!await TryAsync(point, partners[..1], stop))
            {
                cutOff.Add(point);
            }
        }

        var trips = gaps.Where(gap => !cutOff.Contains(gap.Point))
            .SelectMany(gap => gap.Partners.Skip(1).Except(cutOff).Chunk((source.Engine.RoutePlaces - 1) / 2)
                .Select(partners => (gap.Point, Partners: partners)))
            .ToArray();
        if (trips.Length > 0)
        {
            log.Information(
                "The table lacks roads to {Places:l}. Asking for them in {Routes:l}, which the server's setting "
                    + "thor.costmatrix.allow_second_pass would mostly spare",
                Figures.Counted(gaps.Length - cutOff.Count, "place"), Figures.Counted(trips.Length, "route"));
        }

        var progress = new FetchProgress(log, "routes", trips.Length);
        var options = new ParallelOptions { MaxDegreeOfParallelism = Throttle.MostInFlight, CancellationToken = stop };
        await Parallel.ForEachAsync(trips, options, async (trip, _) =>
        {
            if (!await TryAsync(trip.Point, trip.Partners, stop) && trip.Partners.Length > 1)
            {
                foreach (var partner in trip.Partners)
                {
                    await TryAsync(trip.Point, [partner], stop);
                }
            }

            progress.Add(1);
        });
    }

    /// <summary>Each pair that lacks a road either way, under the end that lacks more, the best connected partner first.</summary>
    private (GeoPoint Point, GeoPoint[] Partners)[] Gaps()
    {
        var places = Array.ConvertAll(grid.Points, grid.PlaceAt);
        bool IsGap(int one, int other) => !grid.HasRoad(places[one], places[other]) || !grid.HasRoad(places[other], places[one]);
        var all = Enumerable.Range(0, places.Length);
        int[] order = [.. all.OrderBy(one => all.Count(other => IsGap(one, other)))];
        return
        [
            .. from rank in all
               let partners = order.Take(rank).Where(other => IsGap(order[rank], other)).Select(other => grid.Points[other]).ToArray()
               where partners.Length > 0
               select (grid.Points[order[rank]], partners),
        ];
    }

    /// <summary>Drives from a point to each partner and back in one route, and says whether there is such a route.</summary>
    private async Task<bool> TryAsync(GeoPoint point, GeoPoint[] partners, CancellationToken stop)
    {
        try
        {
            var path = await source.RouteAsync([point, .. partners.SelectMany(partner => new[] { partner, point })], stop);
            var (moved, unmoved) = (point.MetresTo(path.Points[0]), new double[partners.Length]);
            TableBlock Block(GeoPoint[] sources, GeoPoint[] targets, double[] moves, int turn) => new(sources, targets)
            {
                Metres = [.. path.Legs.Chunk(2).Select(legs => legs[turn].Metres)],
                Seconds = [.. path.Legs.Chunk(2).Select(legs => legs[turn].Seconds)],
                Moved = moves,
            };
            take(Block([point], partners, [moved, .. unmoved], turn: 0));
            take(Block(partners, [point], [.. unmoved, moved], turn: 1));
            return true;
        }
        catch (RoadException error) when (error.IsBadInput)
        {
            return false;
        }
    }
}
