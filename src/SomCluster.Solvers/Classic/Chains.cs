namespace SomCluster.Solvers.Classic;

/// <summary>Stops linked into paths. Each stop starts as a chain of its own, and chains join end to end.</summary>
internal sealed class Chains
{
    private const int None = -1;

    private readonly int[] before;
    private readonly int[] after;
    private readonly int[] otherEnd;

    /// <param name="placeCount">The number of places.</param>
    /// <param name="directed">Whether a chain keeps its direction, so that only a last stop can join a first.</param>
    public Chains(int placeCount, bool directed)
    {
        Directed = directed;
        before = [.. Enumerable.Repeat(None, placeCount)];
        after = [.. before];
        otherEnd = [.. Enumerable.Range(0, placeCount)];
    }

    public bool Directed { get; }

    public bool IsEnd(int stop) => before[stop] == None || after[stop] == None;

    public bool CanBeFirst(int stop) => Directed ? before[stop] == None : IsEnd(stop);

    public bool CanBeLast(int stop) => Directed ? after[stop] == None : IsEnd(stop);

    public int OtherEnd(int end) => otherEnd[end];

    public bool CanJoin(int from, int to) => CanBeLast(from) && CanBeFirst(to) && from != to && otherEnd[from] != to;

    public void Join(int from, int to)
    {
        (after[from] == None ? after : before)[from] = to;
        (before[to] == None ? before : after)[to] = from;
        var (first, last) = (otherEnd[from], otherEnd[to]);
        (otherEnd[first], otherEnd[last]) = (last, first);
    }

    /// <summary>Every chain that starts at one of these stops, once.</summary>
    public IEnumerable<int[]> Walk(IEnumerable<int> stops)
    {
        var chain = new List<int>();
        foreach (var first in stops.Where(stop => CanBeFirst(stop) && (Directed || stop <= otherEnd[stop])))
        {
            chain.Clear();
            for (var (previous, at) = (None, first); at != None;)
            {
                chain.Add(at);
                (previous, at) = (at, before[at] == previous ? after[at] : before[at]);
            }

            yield return [.. chain];
        }
    }
}
