using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// A change to a route: from one position on, some places gave way to others. The legs from the one before
/// <see cref="First"/> to the one before <see cref="End"/> are new.
/// </summary>
internal readonly record struct Splice(int First, int Removed, int Added)
{
    /// <summary>The first position past the change.</summary>
    public int End => First + Added;

    /// <summary>Moves the entries past the change along, in an array with so many for each position or leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shift<T>(SearchRoute route, ref T[] entries, int width = 1)
    {
        route.Reserve(ref entries, width);
        entries.AsSpan((First + Removed) * width, (route.Count + 2 - End) * width).CopyTo(entries.AsSpan(End * width));
    }
}
