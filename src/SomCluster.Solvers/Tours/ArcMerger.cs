namespace SomCluster.Solvers.Tours;

/// <summary>
/// Combines two orders of one arc. The legs in which they differ fall into separate patches, and the shorter order
/// takes over each patch in which the other does better, where that leaves one path.
/// </summary>
internal sealed class ArcMerger
{
    private const int None = -1;

    /// <summary>A patch that alone cuts off a loop may work with a few others, as a double bridge's halves do.</summary>
    private const int MostPatchesTogether = 4;

    private readonly ArcLegs legs;
    private readonly (int Before, int After)[] own;
    private readonly (int Before, int After)[] other;
    private readonly (int Before, int After)[] links;
    private readonly bool[] onPath;
    private readonly int[] order;

    private ArcMerger(ArcLegs legs, int[] shorter, int[] longer)
    {
        this.legs = legs;
        (own, other) = (LinksOf(shorter), LinksOf(longer));
        links = [.. own];
        onPath = new bool[shorter.Length];
        order = new int[shorter.Length];
    }

    /// <summary>An order that is no longer than either. Of two that are equally long, it builds on the first.</summary>
    public static int[] Merge(ArcLegs legs, int[] first, int[] second) => legs.LengthOf(first) <= legs.LengthOf(second)
        ? new ArcMerger(legs, first, second).Run()
        : new ArcMerger(legs, second, first).Run();

    private static (int Before, int After)[] LinksOf(int[] order)
    {
        var links = new (int Before, int After)[order.Length];
        Array.Fill(links, (None, None));
        for (var index = 1; index < order.Length; index++)
        {
            links[order[index]].Before = order[index - 1];
            links[order[index - 1]].After = order[index];
        }

        return links;
    }

    private int[] Run()
    {
        var patches = FindPatches().OrderByDescending(patch => patch.Gain).ToList();
        while (patches is [var first, ..] && first.Gain > legs.Noise)
        {
            List<Patch> together = [];
            for (var next = first; next is not null;)
            {
                together.Add(next);
                Link(next, other);
                if (Walk())
                {
                    patches.RemoveAll(together.Contains);
                    together.Clear();
                    break;
                }

                var gain = together.Sum(patch => patch.Gain);
                next = together.Count == MostPatchesTogether ? null : patches.Find(
                    patch => gain + patch.Gain > legs.Noise && !together.Contains(patch) && ReachesLoop(patch));
            }

            together.ForEach(patch => Link(patch, own));
            patches.Remove(first);
        }

        Walk();
        return order;
    }

    private IEnumerable<Patch> FindPatches()
    {
        var seen = new bool[own.Length];
        var changed = new List<int>();
        for (var first = 0; first < own.Length; first++)
        {
            if (seen[first] || Changed(first, changed).Count == 0)
            {
                continue;
            }

            seen[first] = true;
            List<int> points = [first];
            for (var index = 0; index < points.Count; index++)
            {
                foreach (var point in Changed(points[index], changed).Where(point => !seen[point]))
                {
                    seen[point] = true;
                    points.Add(point);
                }
            }

            yield return new Patch(points, points.Sum(point => Length(point, own) - Length(point, other)) / 2);
        }
    }

    /// <summary>Lists the far ends of a point's legs that only one of the two orders has.</summary>
    private List<int> Changed(int point, List<int> ends)
    {
        ends.Clear();
        var (mine, theirs) = (own[point], other[point]);
        if (!legs.OneWay && (mine.Before == theirs.After || mine.After == theirs.Before))
        {
            theirs = (theirs.After, theirs.Before);
        }

        if (mine.Before != theirs.Before)
        {
            ends.AddRange(mine.Before, theirs.Before);
        }

        if (mine.After != theirs.After)
        {
            ends.AddRange(mine.After, theirs.After);
        }

        return ends;
    }

    private double Length(int point, (int Before, int After)[] of) =>
        (point == 0 ? 0 : legs.Between(of[point].Before, point))
        + (point == legs.Last ? 0 : legs.Between(point, of[point].After));

    private void Link(Patch patch, (int Before, int After)[] source) =>
        patch.Points.ForEach(point => links[point] = source[point]);

    private bool ReachesLoop(Patch patch) =>
        patch.Points.Exists(point => onPath[point]) && patch.Points.Exists(point => !onPath[point]);

    /// <summary>Follows the links from the first point, and says whether they lead through every point.</summary>
    private bool Walk()
    {
        Array.Clear(onPath);
        var count = 0;
        for (var (previous, at) = (None, 0); at != None; count++)
        {
            (order[count], onPath[at]) = (at, true);
            (previous, at) = (at, links[at].Before == previous ? links[at].After : links[at].Before);
        }

        return count == order.Length;
    }

    private sealed record Patch(List<int> Points, double Gain);
}
