namespace SomCluster.Formats.Options;

/// <summary>Puts a problem's places in another order, with all that belongs to them.</summary>
internal static class PlaceOrder
{
    /// <param name="data">The problem. Its fleet is not touched.</param>
    /// <param name="order">For each place, where it was. -1 is a new, blank one, which a matrix does not allow.</param>
    public static ProblemData Apply(ProblemData data, int[] order)
    {
        T[] Column<T>(T[] column, T blank) =>
            column.Length == 0 ? column : Array.ConvertAll(order, place => place < 0 ? blank : column[place]);
        double[] Figures(double[] column) => Column(column, 0);
        var moved = new int[data.Shipments.Length == 0 ? 0 : data.Ids.Length];
        foreach (var (place, before) in order.Index().Where(entry => entry.Item >= 0 && moved.Length > 0))
        {
            moved[before] = place;
        }

        return data with
        {
            Ids = Column(data.Ids, ""),
            X = Figures(data.X),
            Y = Figures(data.Y),
            Z = Figures(data.Z),
            Opens = Figures(data.Opens),
            Closes = Column(data.Closes, double.PositiveInfinity),
            Windows = Column(data.Windows, []),
            Service = Figures(data.Service),
            Setup = Figures(data.Setup),
            Sites = Column(data.Sites, int.MaxValue),
            Release = Figures(data.Release),
            Skills = Column(data.Skills, []),
            Pins = Column(data.Pins, []),
            Priorities = Column(data.Priorities, 0),
            Penalties = Column(data.Penalties, double.PositiveInfinity),
            Demands = Array.ConvertAll(data.Demands, Figures),
            Collections = Array.ConvertAll(data.Collections, Figures),
            Carried = Array.ConvertAll(data.Carried, column => Column(column, "")),
            Shipments = Array.ConvertAll(
                data.Shipments, each => each with { Pickup = moved[each.Pickup], Delivery = moved[each.Delivery] }),
            CategoryTimes = Array.ConvertAll(data.CategoryTimes, times =>
                times with { Service = Figures(times.Service), Setup = Figures(times.Setup) }),
            DistanceMatrix = Matrix(data.DistanceMatrix, order),
            TimeMatrix = Matrix(data.TimeMatrix, order),
            Profiles = Array.ConvertAll(data.Profiles, profile => profile with
            {
                DistanceMatrix = Matrix(profile.DistanceMatrix, order),
                TimeMatrix = Matrix(profile.TimeMatrix, order),
                CostMatrix = Matrix(profile.CostMatrix, order),
            }),
        };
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
