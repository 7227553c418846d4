using System.Globalization;

namespace SomCluster.Formats.Plans;

/// <summary>
/// The numbers, from 0, that .sol and .tour files give to places. Where the ids are 1 to n or 0 to n - 1, as in
/// research files, a place's number is its rank among them. Elsewhere the depots come first, then the stops in their
/// order.
/// </summary>
internal sealed class PlaceNumbers
{
    private readonly int[] numbers;
    private readonly int[] places;

    public PlaceNumbers(string[] ids)
    {
        numbers = Ranks(ids) ?? [.. Enumerable.Range(0, ids.Length)];
        places = new int[ids.Length];
        for (var place = 0; place < places.Length; place++)
        {
            places[numbers[place]] = place;
        }
    }

    public int Of(int place) => numbers[place];

    /// <summary>The place that has this number, or -1.</summary>
    public int Place(long number) => (ulong)number < (ulong)places.Length ? places[number] : -1;

    private static int[]? Ranks(string[] ids)
    {
        var first = ids.Contains("0") ? 0 : 1;
        var ranks = new int[ids.Length];
        var seen = new bool[ids.Length];
        for (var place = 0; place < ids.Length; place++)
        {
            if (!int.TryParse(ids[place], NumberStyles.None, CultureInfo.InvariantCulture, out var id)
                || (uint)(id - first) >= ids.Length
                || seen[id - first])
            {
                return null;
            }

            ranks[place] = id - first;
            seen[id - first] = true;
        }

        return ranks;
    }
}
