namespace SomCluster.Routing.Model;

/// <summary>Some of a problem's places or vehicle types, numbered from 0 in their order.</summary>
/// <remarks>One that is kept twice has the first of its numbers.</remarks>
internal sealed class Renumbering(int[] kept)
{
    private readonly Dictionary<double[], double[]> pickedMatrices = [];
    private Dictionary<int, int>? numbers;

    /// <summary>The old number of each.</summary>
    public int[] Kept => kept;

    private Dictionary<int, int> Numbers =>
        numbers ??= kept.Index().DistinctBy(old => old.Item).ToDictionary(old => old.Item, old => old.Index);

    public bool Has(int old) => Numbers.ContainsKey(old);

    public int Of(int old) => Numbers[old];

    /// <summary>Their entries of a column. An empty column stays empty.</summary>
    public T[] Pick<T>(T[] column) => column.Length == 0 ? [] : Array.ConvertAll(kept, old => column[old]);

    /// <summary>
    /// These places' part of every column, without the carried ones. Depots, shipments, pins and the fleet hold
    /// numbers of their own, which the caller must set right.
    /// </summary>
    public ProblemData Pick(ProblemData data) => data with
    {
        Ids = Pick(data.Ids),
        X = Pick(data.X),
        Y = Pick(data.Y),
        Z = Pick(data.Z),
        DistanceMatrix = PickCells(data.DistanceMatrix),
        TimeMatrix = PickCells(data.TimeMatrix),
        Profiles = Array.ConvertAll(data.Profiles, profile => profile with
        {
            DistanceMatrix = PickCells(profile.DistanceMatrix),
            TimeMatrix = PickCells(profile.TimeMatrix),
            CostMatrix = PickCells(profile.CostMatrix),
        }),
        Demands = Array.ConvertAll(data.Demands, Pick),
        Collections = Array.ConvertAll(data.Collections, Pick),
        Opens = Pick(data.Opens),
        Closes = Pick(data.Closes),
        Service = Pick(data.Service),
        Windows = Pick(data.Windows),
        Setup = Pick(data.Setup),
        Sites = Pick(data.Sites),
        CategoryTimes = Array.ConvertAll(data.CategoryTimes, times =>
            times with { Service = Pick(times.Service), Setup = Pick(times.Setup) }),
        Release = Pick(data.Release),
        Skills = Pick(data.Skills),
        Pins = Pick(data.Pins),
        Priorities = Pick(data.Priorities),
        Penalties = Pick(data.Penalties),
        CarriedNames = [],
        Carried = [],
    };

    /// <summary>Their rows and columns of a square matrix. One that is picked twice is made once.</summary>
    public double[] PickCells(double[] matrix)
    {
        if (matrix.Length == 0)
        {
            return [];
        }

        if (pickedMatrices.TryGetValue(matrix, out var cells))
        {
            return cells;
        }

        var size = (int)Math.Sqrt(matrix.Length);
        cells = new double[kept.Length * kept.Length];
        var cell = 0;
        foreach (var from in kept)
        {
            var row = matrix.AsSpan(from * size, size);
            foreach (var to in kept)
            {
                cells[cell++] = from == to ? 0 : row[to];
            }
        }

        return pickedMatrices[matrix] = cells;
    }
}
