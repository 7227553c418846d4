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
        if (depots.SequenceEqual(Enumerable.Range(0, depots.Length)))
        {
            return data with { DepotCount = depots.Length };
        }

        int[] order = [.. depots, .. Enumerable.Range(0, data.Ids.Length).Except(depots)];
        T[] Column<T>(T[] column) => column.Length == 0 ? column : Array.ConvertAll(order, place => column[place]);
        double[] Legs(double[] matrix) => Matrix(matrix, order);
        var moved = new int[order.Length];
        for (var place = 0; place < order.Length; place++)
        {
            moved[order[place]] = place;
        }

        return data with
        {
            DepotCount = depots.Length,
            Ids = Column(data.Ids),
            X = Column(data.X),
            Y = Column(data.Y),
            Z = Column(data.Z),
            Opens = Column(data.Opens),
            Closes = Column(data.Closes),
            Service = Column(data.Service),
            Windows = Column(data.Windows),
            Setup = Column(data.Setup),
            Sites = Column(data.Sites),
            Release = Column(data.Release),
            Skills = Column(data.Skills),
            Pins = Column(data.Pins),
            Priorities = Column(data.Priorities),
            Penalties = Column(data.Penalties),
            Demands = Array.ConvertAll(data.Demands, Column),
            Carried = Array.ConvertAll(data.Carried, Column),
            Collections = Array.ConvertAll(data.Collections, Column),
            Shipments = Array.ConvertAll(
                data.Shipments, each => each with { Pickup = moved[each.Pickup], Delivery = moved[each.Delivery] }),
            CategoryTimes = Array.ConvertAll(
                data.CategoryTimes, times => times with { Service = Column(times.Service), Setup = Column(times.Setup) }),
            DistanceMatrix = Legs(data.DistanceMatrix),
            TimeMatrix = Legs(data.TimeMatrix),
            Profiles = Array.ConvertAll(data.Profiles, profile => profile with
            {
                DistanceMatrix = Legs(profile.DistanceMatrix),
                TimeMatrix = Legs(profile.TimeMatrix),
                CostMatrix = Legs(profile.CostMatrix),
            }),
        };
    }

    /// <summary>Sets the depots' loads to 0, since no route carries them, and says so where they had any.</summary>
    public static ProblemData WithoutDepotDemands(ProblemData data, List<string> notices)
    {
        var loaded = Enumerable.Range(0, data.DepotCount)
            .Where(depot => data.Demands.Concat(data.Collections).Any(column => column[depot] != 0));
        if (loaded.Select(depot => data.Ids[depot]).FirstOrDefault() is not { } id)
        {
            return data;
        }

        notices.Add($"The demand of depot {id} is not used: nothing is delivered to a depot.");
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
        return WithoutDepotDemands(MoveToFront(data, [place]), notices);
    }

    private static ProblemData AmongSeveral(ProblemData data, int place, List<string> notices)
    {
        if (place >= data.DepotCount)
        {
            throw new InputException($"--depot names the stop '{data.Ids[place]}', but the file has its own "
                + $"{data.DepotCount} depots. Name one of them, such as '{data.Ids[0]}', or drop the option.");
        }

        notices.Add($"--depot bases every vehicle at {data.Ids[place]}, so the other depots are not used.");
        VehicleType Based(VehicleType type) => type with { Start = place, End = null, OpenStart = false, ReloadDepots = [] };
        return data with { Fleet = Array.ConvertAll(data.Fleet, Based) };
    }

    private static double[] Matrix(double[] matrix, int[] order)
    {
        var moved = new double[matrix.Length];
        for (var cell = 0; cell < moved.Length; cell++)
        {
            moved[cell] = matrix[order[cell / order.Length] * order.Length + order[cell % order.Length]];
        }

        return moved;
    }
}
