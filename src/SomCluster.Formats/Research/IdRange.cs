namespace SomCluster.Formats.Research;

/// <summary>The ids of a TSPLIB file's nodes or vehicles, which leave no gaps.</summary>
/// <param name="Noun">"node" or "vehicle".</param>
/// <param name="First">The lowest id.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Source">Where the count comes from, such as "DIMENSION is 5".</param>
internal readonly record struct IdRange(string Noun, int First, int Count, string Source)
{
    public int IndexOf(int id, in LineReader at) => id >= First && id - First < Count
        ? id - First
        : throw at.Error($"There is no {Noun} {id}: {Source}, so the ids must run from {First} to "
            + $"{First + Count - 1} with none missing.");
}
