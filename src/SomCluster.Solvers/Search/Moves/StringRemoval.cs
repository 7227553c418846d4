using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Takes strings of stops out of the routes that pass near one stop (Christiaens and Vanden Berghe, 2020).
/// </summary>
internal sealed class StringRemoval<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    private const double MeanRemoved = 10;
    private const double LongestString = 10;
    private const double SplitChance = 0.5;
    private const double SplitGrowth = 0.9;
    private const double SecondStringChance = 0.1;
    private const int FewestStrings = 1;
    private const int MostPickedUp = 10;

    /// <summary>Where each string was: its slot, and the leg that now bridges it.</summary>
    public List<(int Slot, int Leg)> Gaps { get; } = [];

    /// <summary>Removes around a stop. Absent stops that it meets become pending too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Around(int seed)
    {
        var served = model.Problem.StopCount - plan.AbsentStops.Count;
        var longest = Math.Clamp((double)served / Math.Max(1, plan.Used), 1, LongestString);
        var strings = FewestStrings + (int)(rng.NextDouble() * (4 * MeanRemoved / (1 + longest) - 1));
        var again = !Compiled<TRules>.Pairs && !Compiled<TRules>.Reloads && rng.NextDouble() < SecondStringChance;
        var pickedUp = 0;
        var near = model.Neighbours[seed];
        var slotOf = plan.SlotOf;
        Gaps.Clear();
        for (var index = -1; index < near.Length && Gaps.Count < strings; index++)
        {
            var stop = index < 0 ? seed : near[index];
            var slot = slotOf[stop];
            if (slot >= 0 && (!plan.IsTouched(slot) || (again && IsOtherStrand(slot, stop))))
            {
                again &= !plan.IsTouched(slot);
                TakeString(slot, stop, longest);
            }
            else if (slot == WorkingPlan<TRules>.Absent && pickedUp++ < MostPickedUp)
            {
                plan.PickUp(stop);
            }
        }
    }

    /// <summary>Whether the route comes by this stop a second time, away from the string that it has lost.</summary>
    private bool IsOtherStrand(int slot, int stop)
    {
        foreach (var gap in Gaps)
        {
            if (gap.Slot == slot)
            {
                return Math.Abs(plan.Routes[slot].PositionOf(stop) - gap.Leg) > 6;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeString(int slot, int stop, double longest)
    {
        var route = plan.Routes[slot];
        var (count, position) = (route.Count, route.PositionOf(stop));
        var length = Math.Min(count, 1 + (int)(rng.NextDouble() * double.MinNative(count, longest)));

        // A split string keeps some stops in its middle.
        var kept = 0;
        if (length > 1 && length < count && rng.NextDouble() < SplitChance)
        {
            kept = 1;
            while (length + kept < count && rng.NextDouble() < SplitGrowth)
            {
                kept++;
            }
        }

        var span = length + kept;
        var lowest = Math.Max(1, position - span + 1);
        var first = lowest + rng.Next(Math.Min(position, count - span + 1) - lowest + 1);
        var head = kept == 0 ? length : 1 + rng.Next(length - 1);
        if (Compiled<TRules>.Pairs || Compiled<TRules>.Reloads)
        {
            plan.Extract(slot, route.Places.AsSpan(first, head), route.Places.AsSpan(first + head + kept, length - head));
            NoteGap(slot, route, position);
            return;
        }

        if (kept > 0)
        {
            plan.Remove(slot, first + head + kept, length - head);
        }

        plan.Remove(slot, first, head);
        for (var index = 0; index < Gaps.Count; index++)
        {
            if (Gaps[index].Slot == slot && Gaps[index].Leg >= first)
            {
                Gaps[index] = (slot, Math.Max(first - 1, Gaps[index].Leg - length));
            }
        }

        Gaps.Add((slot, position > first + head + kept / 2 ? first - 1 + kept : first - 1));
    }

    /// <summary>More than the string has gone, so the gap is found from the last stop before it that stayed.</summary>
    private void NoteGap(int slot, SearchRoute original, int position)
    {
        var leg = 0;
        for (var before = position - 1; before > 0 && leg == 0; before--)
        {
            var place = original.Places[before];
            leg = plan.SlotOf[place] == slot ? plan.Routes[slot].PositionOf(place) : 0;
        }

        Gaps.Add((slot, leg));
    }
}
