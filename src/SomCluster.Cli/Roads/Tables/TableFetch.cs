using Serilog;

namespace SomCluster.Cli.Roads;

/// <summary>Fills a grid from a server: a few blocks at a time, in smaller ones once it calls them too big.</summary>
internal sealed class TableFetch(RoadSource source, LegGrid grid, Action<TableBlock> keep, ILogger log)
{
    private readonly Lock gate = new();
    private readonly FetchProgress progress = new(log, "legs", grid.Missing);
    private int side = source.Engine.TableSide;
    private Task<bool>? offMapSearch;

    /// <summary>The blocks that the server has given.</summary>
    public int Blocks { get; private set; }

    /// <summary>Ends with the grid full, or with a place in it that is marked as off the map.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        // Blocks that are on their way when another fails are still worth keeping, so only the queue is abandoned.
        var options = new ParallelOptions { MaxDegreeOfParallelism = Throttle.MostInFlight, CancellationToken = stop };
        await Parallel.ForEachAsync(
            BlockCutter.Cover(grid, side), options, (block, _) => FetchAsync(block.Sources, block.Targets, stop));
        if (source.Engine.TableMissesRoads && grid.Missing == 0)
        {
            await new GapFetch(source, grid, Take, log).RunAsync(stop);
        }
    }

    private async ValueTask FetchAsync(GeoPoint[] sources, GeoPoint[] targets, CancellationToken stop)
    {
        var longest = Math.Max(sources.Length, targets.Length);
        if (offMapSearch is { IsCompletedSuccessfully: true, Result: true })
        {
            return;
        }

        if (longest > side)
        {
            await FetchInPartsAsync(sources, targets, side, stop);
            return;
        }

        try
        {
            Take(await source.TableAsync(sources, targets, stop));
        }
        catch (RoadException error) when (error.Fault == RoadFault.TooBig && longest > 1)
        {
            Shrink((longest + 1) / 2);
            await FetchAsync(sources, targets, stop);
        }
        catch (RoadException error) when (error.Fault is RoadFault.BadPlace or RoadFault.Disconnected or RoadFault.NoRoute)
        {
            if (await FindOffMapAsync(stop))
            {
                return;
            }

            if (error.Fault == RoadFault.BadPlace)
            {
                throw FarApart(sources, targets, error);
            }

            if (error.Fault == RoadFault.Disconnected && longest > 1)
            {
                await FetchInPartsAsync(sources, targets, (longest + 1) / 2, stop);
                return;
            }

            Take(TableBlock.WithoutRoads(sources, targets));
        }
    }

    private async Task FetchInPartsAsync(GeoPoint[] sources, GeoPoint[] targets, int most, CancellationToken stop)
    {
        foreach (var part in BlockCutter.Cover(grid, sources, targets, most))
        {
            await FetchAsync(part.Sources, part.Targets, stop);
        }
    }

    private static RoadException FarApart(GeoPoint[] sources, GeoPoint[] targets, RoadException error)
    {
        var kilometres = sources.Max(from => targets.Max(from.MetresTo)) / 1000;
        return new RoadException(error.Fault, $"{error.Message} Each place is on its map, but some are {kilometres:N0} km "
            + "apart. Correct a stray place, or raise the server's limit (Valhalla's is max_matrix_distance).");
    }

    private Task<bool> FindOffMapAsync(CancellationToken stop)
    {
        lock (gate)
        {
            return offMapSearch ??= OffMapSearch.MarkAsync(source, grid, side, stop);
        }
    }

    private void Shrink(int smaller)
    {
        lock (gate)
        {
            if (smaller < side)
            {
                side = smaller;
                log.Information("The road server takes no table that big. Asking for {Rows} by {Columns}", side, side);
            }
        }
    }

    private void Take(TableBlock block)
    {
        lock (gate)
        {
            progress.Add(grid.Fill(block));
            keep(block);
            Blocks++;
        }
    }
}
