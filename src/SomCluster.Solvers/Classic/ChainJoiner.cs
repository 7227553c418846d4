using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Classic;

/// <summary>
/// Joins chains greedily, the best pair of ends first. Among many ends only near ones are paired, and the ends that
/// stay free are paired again with each other, so no step is n by n.
/// </summary>
internal abstract class ChainJoiner(Problem problem, bool directed)
{
    private const int MostEndsForAllPairs = 1100;

    /// <summary>Another round is worth its time when this one made a join for every so many ends.</summary>
    private const int EndsPerJoin = 100;

    protected Problem Problem => problem;

    protected Chains Chains { get; } = new(problem.PlaceCount, directed);

    /// <summary>Whether all ends are paired with each other, however many there are.</summary>
    protected bool PairsAll { get; init; }

    /// <summary>How many near ends each end is paired with.</summary>
    protected abstract int Width { get; }

    /// <summary>What the leg between two ends is ranked by. The lowest comes first.</summary>
    protected abstract double Price(int from, int to);

    /// <summary>Whether two chains may join. If so, they will.</summary>
    protected virtual bool Admit(int from, int to) => true;

    protected IEnumerable<int[]> JoinAll()
    {
        int[] ends = [.. problem.Stops];
        while (!PairsAll && ends.Length > MostEndsForAllPairs)
        {
            var joins = JoinPairs(ends, NearEnds(ends), Width);
            ends = Array.FindAll(ends, Chains.IsEnd);
            if (joins * EndsPerJoin < ends.Length)
            {
                break;
            }
        }

        if (PairsAll || ends.Length <= MostEndsForAllPairs)
        {
            var everyOther = ends.SelectMany(from => ends.Select(to => directed || from < to ? to : from));
            JoinPairs(ends, [.. everyOther], ends.Length);
        }

        return Chains.Walk(ends);
    }

    /// <summary>Maps a number to bits that sort as it does.</summary>
    private static ulong Rank(double price)
    {
        var bits = BitConverter.SingleToUInt32Bits((float)price + 0f);
        return (int)bits < 0 ? ~bits : bits | 0x8000_0000;
    }

    /// <summary>For each end, the <see cref="Width"/> ends nearest to it.</summary>
    private int[] NearEnds(int[] ends)
    {
        var near = new int[ends.Length * Width];
        var nearest = new NearestList(Width);
        var crowded = new bool[ends.Length];
        var (x, y) = problem.HasMatrix ? new Plane([], []) : problem.Plane;
        var tree = problem.HasMatrix ? null : new KdTree([.. ends.Select(e => x[e])], [.. ends.Select(e => y[e])], 0);
        foreach (var end in tree?.Order ?? Enumerable.Range(0, ends.Length))
        {
            nearest.Clear();
            tree?.Nearest(x[ends[end]], y[ends[end]], end, nearest);
            for (var other = 0; tree is null && other < ends.Length; other++)
            {
                var distance = Math.Min(problem.Distance(ends[end], ends[other]), double.MaxValue);
                if (distance < nearest.Bound && other != end && Chains.CanBeFirst(ends[other]))
                {
                    nearest.Add(other, distance);
                }
            }

            for (var rank = 0; rank < Width; rank++)
            {
                near[end * Width + rank] = ends[rank < nearest.Places.Length ? nearest.Places[rank] : end];
            }

            crowded[end] = nearest.Bound == 0;
        }

        LinkCrowds(ends, crowded, near);
        return near;
    }

    /// <summary>
    /// A crowd at one spot would all name the same few, so each also names the one before it. Ties are joined in that
    /// order too, which fills one chain after another.
    /// </summary>
    private void LinkCrowds(int[] ends, bool[] crowded, int[] near)
    {
        var lastAtSpot = new Dictionary<int, int>();
        foreach (var end in Enumerable.Range(0, ends.Length).Where(end => crowded[end]))
        {
            var spot = near[end * Width];
            near[end * Width + Width - 1] = lastAtSpot.GetValueOrDefault(spot, ends[end]);
            lastAtSpot[spot] = ends[end];
        }
    }

    private int JoinPairs(int[] ends, int[] partners, int width)
    {
        var pairs = new ulong[partners.Length];
        var count = 0;
        for (var pair = 0; pair < partners.Length; pair++)
        {
            var (from, to) = (ends[pair / width], partners[pair]);
            if (Chains.CanJoin(from, to) && Price(from, to) is var price && price < double.PositiveInfinity)
            {
                pairs[count++] = (Rank(price) << 32) | (uint)pair;
            }
        }

        Array.Sort(pairs, 0, count);
        var joins = 0;
        foreach (var ranked in pairs.AsSpan(0, count))
        {
            var pair = (int)(uint)ranked;
            var from = ends[pair / width];
            if (Chains.CanBeLast(from) && Chains.CanJoin(from, partners[pair]) && Admit(from, partners[pair]))
            {
                Chains.Join(from, partners[pair]);
                joins++;
            }
        }

        return joins;
    }
}
