namespace SomCluster.Solvers.Segments;

/// <summary>Some of a problem's places or vehicle types, numbered from 0 in their order.</summary>
internal sealed class Renumbering(int[] kept)
{
    private readonly Dictionary<double[], double[]> pickedMatrices = [];
    private Dictionary<int, int>? numbers;

    /// <summary>The old number of each.</summary>
    public int[] Kept => kept;

    private Dictionary<int, int> Numbers => numbers ??= kept.Index().ToDictionary(old => old.Item, old => old.Index);

    public bool Has(int old) => Numbers.ContainsKey(old);

    public int Of(int old) => Numbers[old];

    /// <summary>Their entries of a column. An empty column stays empty.</summary>
    public T[] Pick<T>(T[] column) => column.Length == 0 ? [] : Array.ConvertAll(kept, old => column[old]);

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
                cells[cell++] = row[to];
            }
        }

        return pickedMatrices[matrix] = cells;
    }
}
