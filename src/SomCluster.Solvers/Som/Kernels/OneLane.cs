using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>One float, for machines without vectors.</summary>
internal readonly struct OneLane(float lane) : ILanes<OneLane, uint>
{
    private readonly float lane = lane;

    public static int Count => 1;

    public static OneLane operator +(OneLane a, OneLane b) => new(a.lane + b.lane);

    public static OneLane operator -(OneLane a, OneLane b) => new(a.lane - b.lane);

    public static OneLane operator *(OneLane a, OneLane b) => new(a.lane * b.lane);

    public static OneLane All(float value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane Load(ref float source, nint offset) => new(Unsafe.Add(ref source, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane Min(OneLane a, OneLane b) => a.lane < b.lane ? a : b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane Max(OneLane a, OneLane b) => a.lane > b.lane ? a : b;

    public static uint AllKeys(uint value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Keys(OneLane squares, uint mask, ref uint tags, nint offset) =>
        (BitConverter.SingleToUInt32Bits(squares.lane) & mask) | Unsafe.Add(ref tags, offset);

    public static uint MinKeys(uint a, uint b) => Math.Min(a, b);

    public static uint LeastKey(uint keys) => keys;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint AtMost(OneLane squares, uint limit) =>
        BitConverter.SingleToUInt32Bits(squares.lane) <= limit ? 1u : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref float target, nint offset) => Unsafe.Add(ref target, offset) = lane;

    public float Least() => lane;
}
