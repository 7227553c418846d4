namespace SomCluster.Formats.Options;

/// <summary>Chooses which places are depots, and moves them to the front as the model has them.</summary>
internal static class DepotChoice
{
    /// <summary>Applies --depot: the place becomes the depot, or among several depots the one that all use.</summary>
    public static ProblemData Apply(ProblemData data, string? id, List<string> notices)
    {
        if (id is null)
        {
            return data;
        }

        var place = Array.IndexOf(data.Ids, id);
        if (place < 0 && int.TryParse(id, out var number))
        {
            place = Array.IndexOf(data.Ids, $"{number}");
        }

        if (place < 0)
        {
            throw new InputException($"--depot names '{id}', but no place has that id. "
                + $"The first ids are {string.Join(", ", data.Ids.Take(3))}.");
        }

        return data.DepotCount > 1 ? AmongSeveral(data, place, notices)
            : place == 0 ? data
            : Replace(data, place, notices);
    }

    /// <summary>
    /// Makes these places the depots, in this order. The stops keep theirs, and the fleet is not touched.
    /// </summary>
    public static ProblemData MoveToFront(ProblemData data, int[] depots)
    {
        var inPlace = depots.SequenceEqual(Enumerable.Range(0, depots.Length));
        data = inPlace
            ? data
            : PlaceOrder.Apply(data, [.. depots, .. Enumerable.Range(0, data.Ids.Length).Except(depots)]);
        return data with { DepotCount = depots.Length };
    }

    /// <summary>Sets the depots' loads to 0, since no route carries them, and says so where they had any.</summary>
    public static ProblemData WithoutDepotDemands(ProblemData data)
    {
        var loaded = Enumerable.Range(0, data.DepotCount)
            .Where(depot => data.Demands.Concat(data.Collections).Any(column => column[depot] != 0));
        if (loaded.Select(depot => data.Ids[depot]).FirstOrDefault() is not { } id)
        {
            return data;
        }

        data = data.WithWarning($"The demand of depot {id} is not used: nothing is delivered to a depot.");
        double[] Cleared(double[] column) => [.. new double[data.DepotCount], .. column.AsSpan(data.DepotCount)];
        return data with
        {
            Demands = Array.ConvertAll(data.Demands, Cleared),
            Collections = Array.ConvertAll(data.Collections, Cleared),
        };
    }

    private static ProblemData Replace(ProblemData data, int place, List<string> notices)
    {
        // Validating first keeps a matrix of the wrong size from being reordered.
        ProblemValidator.Validate(data);
        var obstacle =
            data.Shipments.Any(each => each.Pickup == place || each.Delivery == place) ? "is one end of a shipment"
            : data.Windows.ElementAtOrDefault(place) is [_, _, ..] ? "has several windows"
            : null;
        if (obstacle is not null)
        {
            throw new InputException($"--depot names '{data.Ids[place]}', which {obstacle} and so cannot be a depot.");
        }

        notices.Add($"--depot makes {data.Ids[place]} the depot, and {data.Ids[0]} a stop.");
        return WithoutDepotDemands(MoveToFront(data, [place]));
    }

    private static ProblemData AmongSeveral(ProblemData data, int place, List<string> notices)
    {
        if (place >= data.DepotCount)
        {
            throw new InputException($"--depot names the stop '{data.Ids[place]}', but the file has its own "
                + $"{data.DepotCount} depots. Name one of them, such as '{data.Ids[0]}', or drop the option.");
        }

        notices.Add($"--depot bases every vehicle at {data.Ids[place]}, so the other depots are not used.");
        VehicleType Based(VehicleType type) =>
            type with { Start = place, End = null, OpenStart = false, ReloadDepots = [] };
        return data with { Fleet = Array.ConvertAll(data.Fleet, Based) };
    }
}
