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
            Penalties = Column(data.Penalties),
            Demands = Array.ConvertAll(data.Demands, Column),
            Carried = Array.ConvertAll(data.Carried, Column),
            DistanceMatrix = Matrix(data.DistanceMatrix, order),
            TimeMatrix = Matrix(data.TimeMatrix, order),
        };
    }

    /// <summary>Sets the depots' demands to 0, since no route delivers them, and says so where they had any.</summary>
    public static ProblemData WithoutDepotDemands(ProblemData data, List<string> notices)
    {
        var loaded = Enumerable.Range(0, data.DepotCount).Where(depot => data.Demands.Any(each => each[depot] != 0));
        if (loaded.Select(depot => data.Ids[depot]).FirstOrDefault() is not { } id)
        {
            return data;
        }

        notices.Add($"The demand of depot {id} is not used: nothing is delivered to a depot.");
        double[] Cleared(double[] column) => [.. new double[data.DepotCount], .. column.AsSpan(data.DepotCount)];
        return data with { Demands = Array.ConvertAll(data.Demands, Cleared) };
    }

    private static ProblemData Replace(ProblemData data, int place, List<string> notices)
    {
        // Validating first keeps a matrix of the wrong size from being reordered.
        ProblemValidator.Validate(data);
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
        return data with { Fleet = [.. data.Fleet.Select(type => type with { Start = place, End = null })] };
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
