using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Som;

/// <summary>An array that starts on a cache line, with a margin at both ends into which a vector may reach.</summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private const int LineBytes = 64;
    private const int Margin = 32;

    private readonly T[] items;
    private readonly int origin;

    public AlignedArray(int length)
    {
        var size = Unsafe.SizeOf<T>();
        items = GC.AllocateArray<T>(length + 2 * Margin + LineBytes / size, pinned: true);
        origin = Margin + (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(items, Margin) & (LineBytes - 1)) / size;
        Length = length;
    }

    public int Length { get; }

    public ref T this[int index] => ref items[origin + index];

    public Span<T> Slice(int start, int length) => items.AsSpan(origin + start, length);
}
