using SomCluster.Formats.Files;

namespace SomCluster.Formats.RoadServers;

/// <summary>Finds the stops that a table of roads cuts off from every depot.</summary>
internal static class UnreachedStops
{
    /// <summary>A warning that names them, if there are any.</summary>
    /// <param name="data">The problem.</param>
    /// <param name="legs">Its distances, with infinity where there is no road.</param>
    public static IEnumerable<string> Warnings(ProblemData data, double[] legs)
    {
        if (!legs.Contains(double.PositiveInfinity))
        {
            yield break;
        }

        var count = data.Ids.Length;
        var reached = Spread(data, (from, to) => legs[from * count + to]);
        var returning = Spread(data, (from, to) => legs[to * count + from]);
        if (Names(data, place => !reached[place]) is { Length: > 0 } unreached)
        {
            yield return $"No road leads from a depot to {unreached}.";
        }

        if (Names(data, place => reached[place] && !returning[place]) is { Length: > 0 } trapped)
        {
            yield return $"No road leads back to a depot from {trapped}.";
        }
    }

    private static bool[] Spread(ProblemData data, Func<int, int, double> leg)
    {
        var reached = new bool[data.Ids.Length];
        Array.Fill(reached, true, 0, data.DepotCount);
        var frontier = new Stack<int>(Enumerable.Range(0, data.DepotCount));
        while (frontier.TryPop(out var from))
        {
            for (var to = 0; to < reached.Length; to++)
            {
                if (!reached[to] && double.IsFinite(leg(from, to)))
                {
                    reached[to] = true;
                    frontier.Push(to);
                }
            }
        }

        return reached;
    }

    private static string Names(ProblemData data, Func<int, bool> chosen) =>
        Listing.Of(data.Ids.Where((_, place) => chosen(place)).Select(id => InputFile.Quote(id)), most: 10);
}
