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

        var most = (source.Engine.RoutePlaces - 1) / 2;
        var trips = gaps.Where(gap => !cutOff.Contains(gap.Point))
            .SelectMany(gap => gap.Partners.Skip(1).Except(cutOff).Chunk(gap.Partners.Length > most ? most : 1)
                .Select(partners => (gap.Point, Partners: partners)))
            .ToArray();
        if (trips.Length > 0)
        {
            log.Information("Asking for {Routes:l} to fill the table's gaps", Figures.Counted(trips.Length, "route"));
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

    /// <summary>Each pair with a gap, under the end that has more. The partner with the fewest comes first.</summary>
    private (GeoPoint Point, GeoPoint[] Partners)[] Gaps()
    {
        bool IsGap(int one, int other) => !grid.HasRoad(one, other) || !grid.HasRoad(other, one);
        var places = grid.Points.Select(point => (Point: point, Place: grid.PlaceAt(point))).ToArray();
        var ranked = places.OrderBy(one => places.Count(other => IsGap(one.Place, other.Place))).ToArray();
        return
        [
            .. from one in ranked.Index()
               let partners = ranked.Take(one.Index).Where(other => IsGap(one.Item.Place, other.Place)).ToArray()
               where partners.Length > 0
               select (one.Item.Point, Array.ConvertAll(partners, partner => partner.Point)),
        ];
    }

    /// <summary>Takes the legs from a point to each partner and back, and says if there are any.</summary>
    private async Task<bool> TryAsync(GeoPoint point, GeoPoint[] partners, CancellationToken stop)
    {
        try
        {
            var path = await RoundTripsAsync(point, partners, stop);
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

    /// <summary>
    /// A route leaves a place by the road that it came on, so a short cut one way would hold for the way back too. That
    /// matters among near neighbours, which have few gaps: their legs are asked for one by one.
    /// </summary>
    private async Task<RoadPath> RoundTripsAsync(GeoPoint point, GeoPoint[] partners, CancellationToken stop)
    {
        if (partners is not [var only])
        {
            return await source.RouteAsync([point, .. partners.SelectMany(partner => new[] { partner, point })], stop);
        }

        var (there, back) = (await source.RouteAsync([point, only], stop), await source.RouteAsync([only, point], stop));
        return there with { Legs = [.. there.Legs, .. back.Legs] };
    }
}
