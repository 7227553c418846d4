namespace SomCluster.Cli.Roads;

/// <summary>A table that is filled block by block, from any thread. Places at one point share their legs.</summary>
internal sealed class LegGrid
{
    private readonly ILookup<GeoPoint, int> placesAt;
    private readonly HashSet<(int From, int To)> guessed = [];
    private readonly Lock gate = new();
    private readonly int count;

    public LegGrid(GeoPoint[] places)
    {
        count = places.Length;
        placesAt = Enumerable.Range(0, count).ToLookup(place => places[place]);
        Points = [.. placesAt.Select(group => group.Key)];
        (Metres, Seconds, Moved) = (new double[count * count], new double[count * count], new double[count]);
        Array.Fill(Metres, double.NaN);
        Missing = Metres.Length;
        foreach (var group in placesAt)
        {
            Set([.. group], [.. group], 0, 0);
        }
    }

    /// <summary>The places' points, each once.</summary>
    public GeoPoint[] Points { get; }

    /// <summary>Row by row, for every place. A leg that is not yet known is NaN.</summary>
    public double[] Metres { get; }

    public double[] Seconds { get; }

    /// <summary>How many metres each place was moved to put it on a road.</summary>
    public double[] Moved { get; }

    public IReadOnlyCollection<(int From, int To)> Guessed => guessed;

    /// <summary>The number of legs that are not yet known.</summary>
    public long Missing { get; private set; }

    public bool Has(GeoPoint point) => placesAt.Contains(point);

    /// <summary>The first place at one of <see cref="Points"/>.</summary>
    public int PlaceAt(GeoPoint point) => placesAt[point].First();

    public bool Lacks(int from, int to) => double.IsNaN(Metres[from * count + to]);

    public bool HasRoad(int from, int to) => double.IsFinite(Metres[from * count + to]);

    public void NoteMoved(GeoPoint point, double metres)
    {
        lock (gate)
        {
            foreach (var place in placesAt[point])
            {
                Moved[place] = Math.Max(Moved[place], metres);
            }
        }
    }

    /// <summary>Takes the legs that it lacks or has no road for, and passes over points that are not its own.</summary>
    /// <returns>How many legs it lacked.</returns>
    public long Fill(TableBlock block)
    {
        var rows = Array.ConvertAll(block.Sources, point => placesAt[point].ToArray());
        var columns = Array.ConvertAll(block.Targets, point => placesAt[point].ToArray());
        lock (gate)
        {
            var missing = Missing;
            foreach (var (point, metres) in block.Sources.Concat(block.Targets).Zip(block.Moved))
            {
                NoteMoved(point, metres);
            }

            guessed.UnionWith(block.Guessed
                .SelectMany(cell => rows[cell.Row].SelectMany(from => columns[cell.Column].Select(to => (from, to))))
                .Where(leg => Lacks(leg.from, leg.to)));
            for (var cell = 0; cell < block.Metres.Length; cell++)
            {
                Set(rows[cell / columns.Length], columns[cell % columns.Length], block.Metres[cell], block.Seconds[cell]);
            }

            return missing - Missing;
        }
    }

    private void Set(int[] sources, int[] targets, double metres, double seconds)
    {
        var hasRoad = double.IsFinite(metres + seconds);
        foreach (var from in sources)
        {
            foreach (var to in targets)
            {
                if (!HasRoad(from, to))
                {
                    Missing -= Lacks(from, to) ? 1 : 0;
                    Metres[from * count + to] = hasRoad ? metres : double.PositiveInfinity;
                    Seconds[from * count + to] = hasRoad ? seconds : double.PositiveInfinity;
                }
            }
        }
    }
}
