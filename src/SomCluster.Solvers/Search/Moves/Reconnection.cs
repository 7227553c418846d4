using System.Runtime.InteropServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Joins two gaps crosswise before the stops go back: routes swap tails, or part of a route turns round. String removal
/// alone never moves more than a string, which is too little on long routes.
/// </summary>
internal sealed class Reconnection<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    /// <summary>How much longer than the two gaps the new legs may be. Windows make for longer legs.</summary>
    private readonly double mostDetour = (model.Problem.Has(Features.TimeWindows) ? 6 : 2) * model.NearDistance;

    private readonly List<int> one = [];
    private readonly List<int> other = [];
    private readonly RuledRoute<TRules> trial = new(model);

    /// <summary>Whether part of a route is as good backwards as forwards.</summary>
    private readonly bool mayReverse = !model.Problem.Has(
        Features.OneWayDistances | Features.TimeWindows | Features.Shipments | Features.Backhauls);

    /// <summary>The share of iterations that should try it. Windows bar most tries, and at little cost.</summary>
    public double Chance { get; } = model.Problem.Has(Features.TimeWindows) ? 0.7 : 0.3;

    /// <summary>Tries two of the gaps. It changes nothing where that would break a rule.</summary>
    public void Try(List<(int Slot, int Leg)> gaps)
    {
        var first = rng.Next(gaps.Count);
        var (a, b) = (gaps[first], gaps[(first + 1 + rng.Next(gaps.Count - 1)) % gaps.Count]);
        if (plan.Routes[a.Slot].Count == 0 || plan.Routes[b.Slot].Count == 0)
        {
            return;
        }

        if (a.Slot == b.Slot)
        {
            TurnRound(a.Slot, Math.Min(a.Leg, b.Leg), Math.Max(a.Leg, b.Leg));
        }
        else
        {
            Cross(a.Slot, a.Leg, b.Slot, b.Leg);
        }
    }

    private void TurnRound(int slot, int from, int to)
    {
        var route = plan.Routes[slot];
        if (mayReverse && to - from > 1)
        {
            Fill(one, route.Stops, []).Slice(from, to - from).Reverse();
            if (Holds(route.Vehicle, one))
            {
                plan.Assign(slot, route.Vehicle, CollectionsMarshal.AsSpan(one));
            }
        }
    }

    private void Cross(int slotA, int legA, int slotB, int legB)
    {
        var (a, b) = (plan.Routes[slotA], plan.Routes[slotB]);
        var maySwap = TRules.MayJoin(a.Rules, a, legA, b.Rules, b, legB)
            && TRules.MayJoin(b.Rules, b, legB, a.Rules, a, legA);
        if (!maySwap && !mayReverse)
        {
            return;
        }

        var (headA, headB) = (LoadOf(a.Stops[..legA]), LoadOf(b.Stops[..legB]));
        var (tailA, tailB) = (a.Load - headA, b.Load - headB);
        var (roomA, roomB) = (a.Vehicle.Capacity, b.Vehicle.Capacity);
        var legs = a.Table;
        var swapped = maySwap && headA + tailB <= roomA && headB + tailA <= roomB
            ? legs[a.Places[legA], b.Places[legB + 1]] + legs[b.Places[legB], a.Places[legA + 1]]
            : float.PositiveInfinity;
        var joined = mayReverse && headA + headB <= roomA && tailA + tailB <= roomB
            ? legs[a.Places[legA], b.Places[legB]] + legs[a.Places[legA + 1], b.Places[legB + 1]]
            : float.PositiveInfinity;
        if (Math.Min(swapped, joined) > a.Legs[legA] + b.Legs[legB] + mostDetour)
        {
            return;
        }

        if (swapped <= joined)
        {
            Fill(one, a.Stops[..legA], b.Stops[legB..]);
            Fill(other, b.Stops[..legB], a.Stops[legA..]);
        }
        else
        {
            Fill(one, a.Stops[..legA], b.Stops[..legB])[legA..].Reverse();
            Fill(other, a.Stops[legA..], b.Stops[legB..])[..(a.Count - legA)].Reverse();
        }

        if (Holds(a.Vehicle, one) && Holds(b.Vehicle, other))
        {
            plan.Assign(slotA, a.Vehicle, CollectionsMarshal.AsSpan(one));
            plan.Assign(slotB, b.Vehicle, CollectionsMarshal.AsSpan(other));
        }
    }

    /// <summary>The loads have been summed already, which is all that a plain problem needs.</summary>
    private bool Holds(Vehicle vehicle, List<int> stops)
    {
        if (Compiled<TRules>.General)
        {
            trial.Assign(vehicle, CollectionsMarshal.AsSpan(stops));
        }

        return !Compiled<TRules>.General || trial.IsValid();
    }

    private double LoadOf(ReadOnlySpan<int> stops)
    {
        var load = 0.0;
        foreach (var stop in stops)
        {
            load += model.Demand[stop];
        }

        return load;
    }

    private static Span<int> Fill(List<int> list, ReadOnlySpan<int> head, ReadOnlySpan<int> tail)
    {
        list.Clear();
        list.AddRange(head);
        list.AddRange(tail);
        return CollectionsMarshal.AsSpan(list);
    }
}
