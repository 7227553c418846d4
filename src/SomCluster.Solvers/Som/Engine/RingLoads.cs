using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>What each ring carries, of every kind of load.</summary>
internal sealed class RingLoads(SomInput input)
{
    private readonly int kinds = input.Kinds;
    private double[] loads = [];

    public void Clear()
    {
        loads = loads.AtLeast(input.RingCount * kinds);
        loads.AsSpan(0, input.RingCount * kinds).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Load(int ring, int kind) => loads[ring * kinds + kind];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int ring, int stop)
    {
        for (var kind = 0; kind < kinds; kind++)
        {
            loads[ring * kinds + kind] += input.Demand(stop, kind);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoom(int ring, int stop)
    {
        for (var kind = 0; kind < kinds; kind++)
        {
            if (loads[ring * kinds + kind] + input.Demand(stop, kind) > input.Capacity(ring, kind))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Load over capacity, for the kind of which the ring is fullest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fullness(int ring)
    {
        var fullness = 0.0;
        for (var kind = 0; kind < kinds; kind++)
        {
            fullness = double.MaxNative(fullness, Load(ring, kind) / input.Capacity(ring, kind));
        }

        return fullness;
    }

    /// <summary>The fullness of the fullest ring: x1 (equation 10).</summary>
    public double Fullest()
    {
        var fullest = 0.0;
        for (var ring = 0; ring < input.RingCount; ring++)
        {
            fullest = double.MaxNative(fullest, Fullness(ring));
        }

        return fullest;
    }

    /// <summary>The sum of the rings' overloads, each as a share of its capacity.</summary>
    public double Excess()
    {
        var excess = 0.0;
        for (var ring = 0; ring < input.RingCount; ring++)
        {
            excess += double.MaxNative(0, Fullness(ring) - 1);
        }

        return excess;
    }
}
