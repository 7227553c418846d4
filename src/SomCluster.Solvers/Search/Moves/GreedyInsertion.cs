using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Puts a pending stop where it costs least: on a leg, on a route of its own, or nowhere.</summary>
internal sealed class GreedyInsertion<TRules>
    where TRules : struct, IRules
{
    /// <summary>A narrow scan keeps to the routes of so many neighbours.</summary>
    private const int NearStops = 24;

    private readonly SearchModel model;
    private readonly WorkingPlan<TRules> plan;

    /// <summary>
    /// For each vehicle type and place, the distance of a route to that place alone; NaN until it is needed.
    /// </summary>
    private readonly double[][] alone;
    private readonly SearchRoute trial;

    private int[] slots = [];

    public GreedyInsertion(SearchModel model, WorkingPlan<TRules> plan)
    {
        (this.model, this.plan, trial) = (model, plan, new SearchRoute(model));
        alone = [.. model.Vehicles.Select(_ => Enumerable.Repeat(double.NaN, model.Problem.PlaceCount).ToArray())];
    }

    /// <summary>Whether the general scan keeps to the touched routes and those of the stop's neighbours.</summary>
    public bool Narrow { get; set; }

    /// <summary>
    /// Places the stop, unless that would add more than the allowance: then it gives up and returns false.
    /// </summary>
    /// <param name="stop">A pending stop.</param>
    /// <param name="allowance">The most that it may add.</param>
    /// <param name="blink">Overlook the best leg, so that the search does not repeat itself.</param>
    /// <param name="eager">Serve an optional stop whatever its penalty, since others may share the trip.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Place(int stop, double allowance, bool blink, bool eager)
    {
        var absence = TRules.General ? Math.Min(model.Penalty[stop], model.DropWeight) : model.DropWeight;
        var bound = TRules.General && eager ? model.DropWeight : absence;
        var vehicle = CheapestNewRoute(stop, ref bound);
        var insertion = Cheapest(stop, double.MinNative(bound, allowance), Placement.None);
        if (blink && insertion.Slot >= 0)
        {
            insertion = Cheapest(stop, double.MinNative(bound, allowance), insertion);
        }

        if (insertion.Slot >= 0 && insertion.Cost <= bound && insertion.Cost <= allowance)
        {
            plan.Insert(insertion.Slot, insertion.Leg, stop);
        }
        else if (vehicle is not null && bound <= allowance)
        {
            plan.Open(vehicle, [stop]);
        }
        else if (absence <= allowance)
        {
            plan.LeaveOut(stop);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>Gives the stop a route of its own on this vehicle, if one is free and the rules allow it.</summary>
    public bool TryAlone(int stop, Vehicle vehicle)
    {
        var allowed = plan.Used < plan.VehicleLimit && plan.HasSpare(vehicle) && double.IsFinite(Alone(vehicle, stop));
        if (allowed)
        {
            plan.Open(vehicle, [stop]);
        }

        return allowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vehicle? CheapestNewRoute(int stop, ref double bound)
    {
        Vehicle? cheapest = null;
        if (plan.Used < plan.VehicleLimit)
        {
            foreach (var vehicle in model.Vehicles)
            {
                var distance = Alone(vehicle, stop);
                var cost = TRules.General ? plan.Pricing.Cost(vehicle, distance) + model.VehicleWeight : distance;
                if (cost < bound && (!TRules.General || plan.HasSpare(vehicle)))
                {
                    (cheapest, bound) = (vehicle, cost);
                }
            }
        }

        return cheapest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Alone(Vehicle vehicle, int stop)
    {
        ref var distance = ref alone[vehicle.Index][stop];
        if (double.IsNaN(distance))
        {
            trial.Assign(vehicle, [stop]);
            distance = trial.IsValid() ? trial.Distance : double.PositiveInfinity;
        }

        return distance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Placement Cheapest(int stop, double bound, Placement except) =>
        model.Legs.OnPlane ? Cheapest<PlaneReach>(stop, bound, except)
        : model.Legs.Outward.Length > 0 ? Cheapest<TableReach>(stop, bound, except)
        : Cheapest<MeasuredReach>(stop, bound, except);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Placement Cheapest<TReach>(int stop, double bound, Placement except)
        where TReach : struct, IReach<TReach> =>
        TRules.General || except.Slot >= 0
            ? CheapestByRoute<TReach>(stop, bound, except)
            : CapacityScan.Cheapest<TReach>(model, plan.Routes, plan.Room, stop);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Placement CheapestByRoute<TReach>(int stop, double bound, Placement except)
        where TReach : struct, IReach<TReach>
    {
        var scan = new GeneralScan<TReach>(model, stop);
        var best = Placement.None with { Cost = bound };
        foreach (var slot in SlotsToTry(stop))
        {
            Consider(in scan, slot, stop, except, ref best);
        }

        return best;
    }

    /// <summary>The touched routes go first: they are near, so they soon give a bound that spares the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> SlotsToTry(int stop)
    {
        var room = plan.Room;
        if (slots.Length < room.Length)
        {
            slots = new int[room.Length];
        }

        var touched = CollectionsMarshal.AsSpan(plan.Touched);
        var count = 0;
        foreach (var slot in touched)
        {
            slots[count++] = slot;
        }

        var demand = Vector256.Create((float)model.Demand[stop]);
        for (var first = 0; first < room.Length; first += 64)
        {
            ulong bits = CapacityScan.SlotsWithRoom(room, first, demand);
            bits |= first + 32 < room.Length ? (ulong)CapacityScan.SlotsWithRoom(room, first + 32, demand) << 32 : 0;
            foreach (var slot in touched)
            {
                bits &= ~BitOf(slot - first);
            }

            for (bits &= Narrow && bits != 0 ? SlotsNear(stop, first) : ulong.MaxValue; bits != 0; bits &= bits - 1)
            {
                slots[count++] = first + BitOperations.TrailingZeroCount(bits);
            }
        }

        return slots.AsSpan(0, count);
    }

    /// <summary>A bit for each of 64 slots, from the first given, that holds one of the stop's near neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong SlotsNear(int stop, int first)
    {
        var near = model.Neighbours[stop];
        var (slotOf, bits) = (plan.SlotOf, 0UL);
        foreach (var other in near[..Math.Min(near.Length, NearStops)])
        {
            bits |= BitOf(slotOf[other] - first);
        }

        return bits;
    }

    /// <summary>No bit for an index outside 0 to 63.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitOf(int index) => ((ulong)(uint)index - 64) >> 63 << index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider<TReach>(in GeneralScan<TReach> scan, int slot, int stop, Placement except, ref Placement best)
        where TReach : struct, IReach<TReach>
    {
        var route = plan.Routes[slot];
        if (route.Count == 0 || route.Load + model.Demand[stop] > route.Vehicle.Capacity || !route.HasOtherRoomFor(stop))
        {
            return;
        }

        var detour = route.Vehicle.Rate > 0 ? (float)(best.Cost / route.Vehicle.Rate) : model.Legs.NoRoad / 2;
        var leg = scan.Shortest(route, ref detour, slot == except.Slot ? except.Leg : -1);
        var cost = leg < 0 ? best.Cost : plan.Pricing.Cost(route.Vehicle, route.Distance + detour) - route.Cost;
        if (cost < best.Cost)
        {
            best = new Placement(slot, leg, cost);
        }
    }
}
