using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>A plan in the map's terms: each stop has a neuron of its own, and a ring's order is its route's.</summary>
internal sealed class RingPlan(SomInput input, Rings rings)
{
    private const int Nobody = -1;

    private int[] placeAt = [];
    private int[] depotPosition = [];

    public RingLoads Loads { get; } = new(input);

    public void Clear()
    {
        placeAt = placeAt.AtLeast(rings.Count * rings.Size);
        depotPosition = depotPosition.AtLeast(rings.Count);
        placeAt.AsSpan(0, rings.Count * rings.Size).Fill(Nobody);
        Loads.Clear();
    }

    /// <summary>Gives a neuron to the depot at which its ring's route starts.</summary>
    public void AssignDepot(Neuron neuron) => depotPosition[neuron.Ring] = neuron.Position;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(Neuron neuron, int stop)
    {
        placeAt[neuron.Ring * rings.Size + neuron.Position] = input.Places[stop];
        Loads.Add(neuron.Ring, stop);
    }

    /// <summary>Writes a ring's places in order from its depot, and says how many. One more slot is used.</summary>
    public int WriteRoute(int ring, Span<int> route)
    {
        var places = placeAt.AsSpan(ring * rings.Size, rings.Size);
        return Append(places[..depotPosition[ring]], route, Append(places[depotPosition[ring]..], route, 0));
    }

    private static int Append(ReadOnlySpan<int> places, Span<int> route, int count)
    {
        foreach (var place in places)
        {
            route[count] = place;
            count += place == Nobody ? 0 : 1;
        }

        return count;
    }
}
