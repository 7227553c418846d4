using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>A route with its rules, which follow every change to it.</summary>
internal sealed class RuledRoute<TRules>(SearchModel model) : SearchRoute(model)
    where TRules : struct, IRule<TRules>
{
    private readonly TRules rules = TRules.For(model);

    public ref readonly TRules Rules => ref rules;

    /// <summary>What the rules add to the cost of its legs.</summary>
    public double RulesCost => Compiled<TRules>.Prices ? TRules.Cost(rules, this) : 0;

    /// <summary>Whether it keeps every rule. Even a removal can break one, where a detour is a short cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsValid() => Count == 0 || TRules.Holds(rules, this);

    /// <summary>
    /// Makes this the given places on the given vehicle, less the reloads that would leave a trip empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assign(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        AssignPlaces(vehicle, stops);
        TRules.Update(rules, this, new Splice(1, 0, Count));
    }

    /// <summary>The copy must be changed before its rules are asked anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(RuledRoute<TRules> other)
    {
        CopyPlaces(other);
        if (Compiled<TRules>.General)
        {
            CopyVehicle(other);
            if (Count > 0)
            {
                TRules.Copy(rules, other.rules, this);
            }
        }
    }

    /// <summary>Becomes another route with one more stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Try(RuledRoute<TRules> other, int leg, int stop)
    {
        CopyFrom(other);
        Insert(leg, stop);
    }

    /// <summary>Puts a stop on a leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int leg, int stop)
    {
        InsertPlace(leg, stop);
        TRules.Update(rules, this, new Splice(leg + 1, 0, 1));
    }

    /// <summary>Takes out a string of stops, from this position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int first, int length)
    {
        RemovePlaces(first, length);
        TRules.Update(rules, this, new Splice(first, length, 0));
    }
}
