using SomCluster.Routing.Results;

namespace SomCluster.Cli.Experiments;

/// <summary>The telemetry of one epoch, as means over the rows that had it.</summary>
internal sealed record EpochMean(int Epoch, long Rows, double[] Values)
{
    private const int MostEpochs = 500;

    public static EpochMean[] Of(IEnumerable<TelemetryRow> rows) =>
        Merge(rows.Select(row => new EpochMean(row.Epoch, 1, row.Values)));

    /// <summary>One mean for each epoch, in order, and thinned out evenly where there are many.</summary>
    public static EpochMean[] Merge(IEnumerable<EpochMean> parts)
    {
        // The SOM and the search of auto count their steps apart, and each leaves the other's columns empty.
        var means = new SortedDictionary<(int Epoch, int FirstEmpty), EpochMean>();
        foreach (var part in parts)
        {
            var key = (part.Epoch, Array.FindIndex(part.Values, double.IsNaN));
            means[key] = means.TryGetValue(key, out var mean) ? mean.With(part) : part;
        }

        var stride = ((means.Count - 1) / MostEpochs) + 1;
        return [.. means.Values.Where((_, index) => index % stride == 0)];
    }

    private EpochMean With(EpochMean other) => new(
        Epoch,
        Rows + other.Rows,
        [.. Values.Zip(other.Values, (own, more) => own + ((more - own) * other.Rows / (Rows + other.Rows)))]);
}
