using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The plan that a search changes. Routes sit in numbered slots. A change works on a copy of each route that it
/// touches, so that undoing it costs only what it touched.
/// </summary>
internal sealed class WorkingPlan<TRules>
    where TRules : struct, IRules
{
    /// <summary>The slot of a stop that is left out.</summary>
    public const int Absent = -1;

    /// <summary>The slot of a stop that was taken out and waits to be put back.</summary>
    public const int Pending = -2;

    private const int SlotsAtATime = 32;

    private readonly SearchModel model;
    private readonly int[] usedOfType;
    private readonly List<int> touched = [];
    private readonly List<(int Stop, int Slot)> moved = [];
    private readonly List<int> absent = [];
    private readonly int[] placeInAbsent;
    private bool[] isTouched = [];

    /// <summary>For the i-th touched slot, its route as it was; past those, spare routes to copy into.</summary>
    private SearchRoute[] originals = [];
    private (double Cost, int Dropped, int Used) before;

    /// <summary>A plan that serves no stop.</summary>
    public WorkingPlan(SearchModel model)
    {
        this.model = model;
        usedOfType = new int[model.Vehicles.Length];
        SlotOf = new int[model.Problem.PlaceCount];
        placeInAbsent = new int[SlotOf.Length];
        VehicleLimit = model.Problem.MaxVehicles;
        Array.Fill(SlotOf, Pending);
        foreach (var stop in model.Problem.Stops)
        {
            LeaveOut(stop);
            placeInAbsent[stop] = absent.Count;
            absent.Add(stop);
        }

        before = (Cost, Dropped, Used);
        AddSlots();
    }

    public SearchRoute[] Routes { get; private set; } = [];

    /// <summary>What each slot's route can still take of the first load; minus infinity for an empty slot.</summary>
    public float[] Room { get; private set; } = [];

    public int[] SlotOf { get; }

    /// <summary>The stops that were left out when the last change was kept.</summary>
    public List<int> AbsentStops => absent;

    /// <summary>The slots that this change has touched.</summary>
    public List<int> Touched => touched;

    /// <summary>The costs of the routes, and the penalties.</summary>
    public double Cost { get; private set; }

    /// <summary>How many required stops are left out.</summary>
    public int Dropped { get; private set; }

    public int Used { get; private set; }

    public int VehicleLimit { get; set; }

    public RoutePricing Pricing { get; private set; } = RoutePricing.Plain;

    /// <summary>What this change has added so far, with vehicles and dropped stops by their weights.</summary>
    public double Change
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Cost - before.Cost + (Dropped - before.Dropped) * model.DropWeight
            + (TRules.General ? (Used - before.Used) * model.VehicleWeight : 0);
    }

    public bool HasSpare(Vehicle vehicle) => usedOfType[vehicle.Index] < vehicle.Count;

    public bool IsTouched(int slot) => isTouched[slot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int slot, int leg, int stop)
    {
        var route = Edit(slot);
        route.Insert<TRules>(leg, stop);
        SlotOf[stop] = slot;
        Settle(slot, route);
    }

    /// <summary>Takes a string of stops out of a route. They become pending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int slot, int first, int length)
    {
        var route = Edit(slot);
        foreach (var stop in route.Places.AsSpan(first, length))
        {
            moved.Add((stop, slot));
            SlotOf[stop] = Pending;
        }

        route.Remove<TRules>(first, length);
        if (route.Count == 0)
        {
            CountVehicle(route.Vehicle, -1);
        }

        Settle(slot, route);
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
            if (SlotOf[stop] != slot)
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

    /// <summary>Makes an absent stop pending.</summary>
    public void PickUp(int stop)
    {
        moved.Add((stop, Absent));
        SlotOf[stop] = Pending;
        CountAbsence(stop, -1);
    }

    /// <summary>Makes a pending stop absent.</summary>
    public void LeaveOut(int stop)
    {
        SlotOf[stop] = Absent;
        CountAbsence(stop, 1);
    }

    /// <summary>Whether every route that this change touched keeps the rules.</summary>
    public bool ChangeIsValid()
    {
        for (var index = 0; TRules.General && index < touched.Count; index++)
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
            var index = placeInAbsent[stop];
            var listed = index < absent.Count && absent[index] == stop;
            if (listed && SlotOf[stop] != Absent)
            {
                placeInAbsent[absent[index] = absent[^1]] = index;
                absent.RemoveAt(absent.Count - 1);
            }
            else if (!listed && SlotOf[stop] == Absent)
            {
                placeInAbsent[stop] = absent.Count;
                absent.Add(stop);
            }
        }

        foreach (var slot in touched)
        {
            isTouched[slot] = false;
        }

        before = (Cost, Dropped, Used);
        touched.Clear();
        moved.Clear();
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
            Room[slot] = RoomOf(original);
            usedOfType[changed.Vehicle.Index] -= Math.Min(1, changed.Count);
            usedOfType[original.Vehicle.Index] += Math.Min(1, original.Count);
        }

        (Cost, Dropped, Used) = before;
        touched.Clear();
        moved.Clear();
    }

    /// <summary>Prices every route anew. No change may be under way.</summary>
    public void Reprice(RoutePricing pricing)
    {
        Pricing = pricing;
        for (var slot = 0; slot < Routes.Length; slot++)
        {
            Settle(slot, Routes[slot]);
        }

        before.Cost = Cost;
    }

    public Plan ToPlan() =>
        new([.. Routes.Where(route => route.Count > 0).Select(route => new Route(route.Vehicle.Index, [.. route.Stops]))]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float RoomOf(SearchRoute route) =>
        route.Count == 0 ? float.NegativeInfinity : (float)(route.Vehicle.Capacity - route.Load);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SearchRoute Edit(int slot) => isTouched[slot] ? Routes[slot] : Touch(slot);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SearchRoute Touch(int slot)
    {
        var (original, copy) = (Routes[slot], originals[touched.Count]);
        copy.CopyFrom<TRules>(original);
        (Routes[slot], originals[touched.Count], isTouched[slot]) = (copy, original, true);
        touched.Add(slot);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Settle(int slot, SearchRoute route)
    {
        var cost = route.Count == 0 ? 0 : TRules.General ? Pricing.Cost(route.Vehicle, route.Distance) : route.Distance;
        Cost += cost - route.Cost;
        route.Cost = cost;
        Room[slot] = RoomOf(route);
    }

    private void CountVehicle(Vehicle vehicle, int change)
    {
        usedOfType[vehicle.Index] += change;
        Used += change;
    }

    private void CountAbsence(int stop, int change)
    {
        if (double.IsFinite(model.Penalty[stop]))
        {
            Cost += change * model.Penalty[stop];
        }
        else
        {
            Dropped += change;
        }
    }

    private void AddSlots()
    {
        var more = Enumerable.Range(0, SlotsAtATime * (1 + Routes.Length / (8 * SlotsAtATime)));
        Routes = [.. Routes, .. more.Select(_ => new SearchRoute(model))];
        originals = [.. originals, .. more.Select(_ => new SearchRoute(model))];
        Room = [.. Room, .. more.Select(_ => float.NegativeInfinity)];
        Array.Resize(ref isTouched, Routes.Length);
    }
}
