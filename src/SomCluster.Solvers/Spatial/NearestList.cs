namespace SomCluster.Solvers.Spatial;

/// <summary>The few nearest of the places that it is offered, nearest first.</summary>
internal sealed class NearestList(int size)
{
    private readonly int[] places = new int[size];
    private readonly double[] distances = new double[size];
    private int count;

    /// <summary>Only a place nearer than this can get on the list.</summary>
    public double Bound { get; private set; } = double.PositiveInfinity;

    public ReadOnlySpan<int> Places => places.AsSpan(0, count);

    public void Clear() => (count, Bound) = (0, double.PositiveInfinity);

    /// <summary>Adds a place that is nearer than <see cref="Bound"/>.</summary>
    public void Add(int place, double distance)
    {
        var slot = count < size ? count++ : size - 1;
        for (; slot > 0 && distances[slot - 1] > distance; slot--)
        {
            places[slot] = places[slot - 1];
            distances[slot] = distances[slot - 1];
        }

        places[slot] = place;
        distances[slot] = distance;
        Bound = count < size ? double.PositiveInfinity : distances[size - 1];
    }
}
