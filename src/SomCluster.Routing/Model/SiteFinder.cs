namespace SomCluster.Routing.Model;

/// <summary>Tells which places are at one address, for a problem that does not say.</summary>
internal static class SiteFinder
{
    /// <summary>For each place, the first with its coordinates or, with none, the first no distance away.</summary>
    public static int[] Of(Problem problem)
    {
        var (data, sites) = (problem.Data, new int[problem.PlaceCount]);
        var first = new Dictionary<(double, double, double), int>();
        for (var place = 0; place < sites.Length; place++)
        {
            if (problem.HasCoordinates)
            {
                var point = (data.X[place], data.Y[place], data.Z.ElementAtOrDefault(place));
                sites[place] = first.TryAdd(point, place) ? place : first[point];
                continue;
            }

            while (problem.Distance(place, sites[place]) + problem.Distance(sites[place], place) > 0)
            {
                sites[place]++;
            }
        }

        return sites;
    }
}
