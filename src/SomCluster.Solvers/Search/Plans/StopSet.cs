using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Some of a problem's stops in no order, as a list to which one is added, or from which it is taken, at once.
/// </summary>
internal sealed class StopSet(int places)
{
    private readonly int[] indexes = new int[places];

    public List<int> Stops { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int stop, bool member)
    {
        var index = indexes[stop];
        var listed = index < Stops.Count && Stops[index] == stop;
        if (listed && !member)
        {
            indexes[Stops[index] = Stops[^1]] = index;
            Stops.RemoveAt(Stops.Count - 1);
        }
        else if (!listed && member)
        {
            indexes[stop] = Stops.Count;
            Stops.Add(stop);
        }
    }
}
