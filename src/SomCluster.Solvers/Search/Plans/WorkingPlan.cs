using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The plan that a search changes. Routes sit in numbered slots. A change works on a copy of each route that it
/// touches, so that undoing it costs only what it touched.
/// </summary>
internal sealed class WorkingPlan<TRules>
    where TRules : struct, IRule<TRules>
{
    /// <summary>The slot of a stop that is left out.</summary>
    public const int Absent = -1;

    /// <summary>The slot of a stop that was taken out and waits to be put back.</summary>
    public const int Pending = -2;

    private const int SlotsAtATime = 32;

    private readonly SearchModel model;
    private readonly Weights weights;
    private readonly double[] absences;
    private readonly int[] usedOfType;
    private readonly List<int> touched = [];
    private readonly List<(int Stop, int Slot)> moved = [];
    private readonly List<int> taken = [];
    private readonly List<int> remaining = [];
    private readonly StopSet absent;
    private bool[] isTouched = [];

    /// <summary>For the i-th touched slot, its route as it was; past those, spare routes to copy into.</summary>
    private RuledRoute<TRules>[] originals = [];
    private Standing before;

    /// <summary>A plan that serves no stop.</summary>
    public WorkingPlan(SearchModel model)
    {
        (this.model, weights) = (model, model.Weights);
        usedOfType = new int[model.Vehicles.Length];
        SlotOf = new int[model.Problem.PlaceCount];
        absent = new StopSet(SlotOf.Length);
        absences = new double[SlotOf.Length];
        VehicleLimit = model.Problem.MaxVehicles;
        Array.Fill(SlotOf, Pending);
        foreach (var stop in model.Problem.Stops)
        {
            LeaveOut(stop);
            absent.Set(stop, true);
            absences[stop] = Math.Min(TRules.Penalty(model, stop), weights.Drop)
                + model.Problem.Priority(stop) * weights.Priority;
        }

        before = Standing;
        AddSlots();
    }

    public RuledRoute<TRules>[] Routes { get; private set; } = [];

    /// <summary>What each slot's route can still take of the first load; minus infinity for an empty slot.</summary>
    public float[] Room { get; private set; } = [];

    public int[] SlotOf { get; }

    /// <summary>The stops that were left out when the last change was kept.</summary>
    public List<int> AbsentStops => absent.Stops;

    /// <summary>The slots that this change has touched.</summary>
    public List<int> Touched => touched;

    /// <summary>The stops that this change has made pending, whatever has become of them since.</summary>
    public Span<int> Taken => CollectionsMarshal.AsSpan(taken);

    /// <summary>The costs of the routes, and the penalties.</summary>
    public double Cost { get; private set; }

    /// <summary>How many required stops are left out.</summary>
    public int Dropped { get; private set; }

    /// <summary>The sum of the priorities of all stops that are left out.</summary>
    public long LostPriority { get; private set; }

    public int Used { get; private set; }

    public int VehicleLimit { get; set; }

    public RoutePricing Pricing { get; private set; } = RoutePricing.Plain;

    public Standing Standing => new(Cost, Dropped, LostPriority, Used);

    /// <summary>What this change has added so far.</summary>
    public double Change
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AddedSince(before);
    }

    /// <summary>How much worse the plan is than it was, with vehicles and left-out stops by their weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AddedSince(in Standing then) =>
        Cost - then.Cost + (Dropped - then.Dropped) * weights.Drop + (Compiled<TRules>.General
            ? (Used - then.Used) * weights.Vehicle + (LostPriority - then.LostPriority) * weights.Priority
            : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOf(RuledRoute<TRules> route) =>
        route.Count == 0 ? 0
        : Compiled<TRules>.General ? Pricing.Cost(route.Vehicle, route.Distance) + route.RulesCost
        : route.Distance;

    /// <summary>What leaving a stop out adds to <see cref="Change"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WeightOfAbsence(int stop) => Compiled<TRules>.General ? absences[stop] : weights.Drop;

    public int UsedOf(Vehicle vehicle) => usedOfType[vehicle.Index];

    public bool HasSpare(Vehicle vehicle) => usedOfType[vehicle.Index] < vehicle.Count;

    public bool IsTouched(int slot) => isTouched[slot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int slot, int leg, int stop)
    {
        var route = Edit(slot);
        route.Insert(leg, stop);
        SlotOf[stop] = slot;
        Settle(slot, route);
    }

    /// <summary>Puts a delivery on a leg of a copy of the slot's route that has its pickup already.</summary>
    public void InsertPair(int slot, RuledRoute<TRules> withPickup, int leg, int delivery)
    {
        var route = Edit(slot);
        route.Try(withPickup, leg, delivery);
        SlotOf[delivery] = SlotOf[model.Pairs.PartnerOf(delivery)] = slot;
        Settle(slot, route);
    }

    /// <summary>
    /// Takes a string of stops out of a route, with the other ends of their shipments. They become pending.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int slot, int first, int length)
    {
        if (Compiled<TRules>.Pairs || Compiled<TRules>.Reloads)
        {
            Extract(slot, Routes[slot].Places.AsSpan(first, length));
            return;
        }

        var route = Edit(slot);
        foreach (var stop in route.Places.AsSpan(first, length))
        {
            TakeUp(stop, slot);
        }

        route.Remove(first, length);
        if (route.Count == 0)
        {
            CountVehicle(route.Vehicle, -1);
        }

        Settle(slot, route);
    }

    /// <summary>
    /// Likewise for places from anywhere on the route. Reloads stay for as long as their trips have stops.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Extract(int slot, ReadOnlySpan<int> places, ReadOnlySpan<int> more = default)
    {
        var (route, depots) = (Routes[slot], model.Problem.DepotCount);
        for (var index = 0; index < places.Length + more.Length; index++)
        {
            var stop = index < places.Length ? places[index] : more[index - places.Length];
            if (stop >= depots && SlotOf[stop] == slot)
            {
                TakeUpWithPartner(stop, slot);
            }
        }

        remaining.Clear();
        foreach (var place in route.Stops)
        {
            if (place < depots || SlotOf[place] == slot)
            {
                remaining.Add(place);
            }
        }

        Assign(slot, route.Vehicle, CollectionsMarshal.AsSpan(remaining));
    }

    /// <summary>Replaces a slot's route. The stops must be pending, or come from routes that are replaced too.</summary>
    public void Assign(int slot, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        var route = Edit(slot);
        CountVehicle(route.Vehicle, -Math.Sign(route.Count));
        route.Assign(vehicle, stops);
        CountVehicle(vehicle, Math.Sign(route.Count));
        foreach (var stop in route.Stops)
        {
            if (SlotOf[stop] != slot && stop >= model.Problem.DepotCount)
            {
                moved.Add((stop, SlotOf[stop]));
                SlotOf[stop] = slot;
            }
        }

        Settle(slot, route);
    }

    /// <summary>Starts a route in an empty slot, and gives the slot.</summary>
    public int Open(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        var slot = 0;
        while (slot < Room.Length && Room[slot] > float.NegativeInfinity)
        {
            slot++;
        }

        if (slot == Room.Length)
        {
            AddSlots();
        }

        Assign(slot, vehicle, stops);
        return slot;
    }

    /// <summary>Makes a stop pending if it is absent, with the other end of its shipment.</summary>
    public void PickUp(int stop)
    {
        if (SlotOf[stop] == Absent)
        {
            var count = taken.Count;
            TakeUpWithPartner(stop, Absent);
            foreach (var each in Taken[count..])
            {
                CountAbsence(each, -1);
            }
        }
    }

    /// <summary>Makes a pending stop absent.</summary>
    public void LeaveOut(int stop)
    {
        SlotOf[stop] = Absent;
        CountAbsence(stop, 1);
    }

    /// <summary>Whether this change has left any stop on another route than it was on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ChangeRegroups()
    {
        foreach (var (stop, slot) in moved)
        {
            if (SlotOf[stop] != slot)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether every route that this change touched keeps the rules.</summary>
    public bool ChangeIsValid()
    {
        for (var index = 0; Compiled<TRules>.General && index < touched.Count; index++)
        {
            if (!Routes[touched[index]].IsValid())
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        foreach (var (stop, _) in moved)
        {
            absent.Set(stop, SlotOf[stop] == Absent);
        }

        foreach (var slot in touched)
        {
            isTouched[slot] = false;
        }

        before = Standing;
        touched.Clear();
        moved.Clear();
        taken.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        for (var index = moved.Count - 1; index >= 0; index--)
        {
            SlotOf[moved[index].Stop] = moved[index].Slot;
        }

        for (var index = 0; index < touched.Count; index++)
        {
            var slot = touched[index];
            var (changed, original) = (Routes[slot], originals[index]);
            (Routes[slot], originals[index], isTouched[slot]) = (original, changed, false);
            Room[slot] = original.Room;
            usedOfType[changed.Vehicle.Index] -= Math.Min(1, changed.Count);
            usedOfType[original.Vehicle.Index] += Math.Min(1, original.Count);
        }

        (Cost, Dropped, LostPriority, Used) = before;
        touched.Clear();
        moved.Clear();
        taken.Clear();
    }

    /// <summary>Prices every route anew. No change may be under way.</summary>
    public void Reprice(RoutePricing pricing)
    {
        Pricing = pricing;
        for (var slot = 0; slot < Routes.Length; slot++)
        {
            Settle(slot, Routes[slot]);
        }

        before = Standing;
    }

    public Plan ToPlan() => model.ToPlan(Routes.Select(route => (route.Vehicle, route.Stops.ToArray())));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeUp(int stop, int from)
    {
        moved.Add((stop, from));
        taken.Add(stop);
        SlotOf[stop] = Pending;
    }

    private void TakeUpWithPartner(int stop, int from)
    {
        TakeUp(stop, from);
        if (Compiled<TRules>.Pairs && model.Pairs.PartnerOf(stop) is not Pairs.None and var partner)
        {
            TakeUp(partner, from);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RuledRoute<TRules> Edit(int slot) => isTouched[slot] ? Routes[slot] : Touch(slot);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RuledRoute<TRules> Touch(int slot)
    {
        var (original, copy) = (Routes[slot], originals[touched.Count]);
        copy.CopyFrom(original);
        (Routes[slot], originals[touched.Count], isTouched[slot]) = (copy, original, true);
        touched.Add(slot);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle(int slot, RuledRoute<TRules> route)
    {
        var cost = CostOf(route);
        Cost += cost - route.Cost;
        route.Cost = cost;
        Room[slot] = route.Room;
    }

    private void CountVehicle(Vehicle vehicle, int change)
    {
        usedOfType[vehicle.Index] += change;
        Used += change;
    }

    private void CountAbsence(int stop, int change)
    {
        LostPriority += Compiled<TRules>.General ? change * model.Problem.Priority(stop) : 0;
        if (TRules.Penalty(model, stop) is var penalty and < Barred)
        {
            Cost += change * penalty;
        }
        else
        {
            Dropped += change;
        }
    }

    private void AddSlots()
    {
        var more = Enumerable.Range(0, SlotsAtATime * (1 + Routes.Length / (8 * SlotsAtATime)));
        Routes = [.. Routes, .. more.Select(_ => new RuledRoute<TRules>(model))];
        originals = [.. originals, .. more.Select(_ => new RuledRoute<TRules>(model))];
        Room = [.. Room, .. more.Select(_ => float.NegativeInfinity)];
        Array.Resize(ref isTouched, Routes.Length);
    }
}
