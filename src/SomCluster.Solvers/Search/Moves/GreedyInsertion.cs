using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Puts a pending stop, or its shipment, where it costs least: on a route, on one of its own, or nowhere.
/// </summary>
internal sealed class GreedyInsertion<TRules>
    where TRules : struct, IRule<TRules>
{
    private readonly SearchModel model;
    private readonly WorkingPlan<TRules> plan;
    private readonly RuledRoute<TRules> spare;
    private readonly LenientInsertion<TRules> lenient;
    private readonly PairInsertion<TRules>? pairs;
    private readonly bool skipsFarLegs;

    public GreedyInsertion(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    {
        (this.model, this.plan, spare) = (model, plan, new RuledRoute<TRules>(model));
        (Routes, NewRoutes) = (new CandidateRoutes<TRules>(model, plan), new NewRoutes<TRules>(model, plan));
        skipsFarLegs = model.Legs.OnPlane && plan.Used > 0
            && model.Problem.StopCount > SkippingReach.ShortRoute * plan.Used;
        lenient = new LenientInsertion<TRules>(model, plan);
        pairs = Compiled<TRules>.Pairs ? new PairInsertion<TRules>(model, plan) : null;
        Trips = Compiled<TRules>.Reloads ? new TripChoice<TRules>(model, plan, rng) : null;
    }

    public CandidateRoutes<TRules> Routes { get; }

    public NewRoutes<TRules> NewRoutes { get; }

    public TripChoice<TRules>? Trips { get; }

    /// <summary>
    /// Whether <see cref="LenientInsertion{TRules}"/> goes first where it shortens a route, and else last.
    /// </summary>
    public bool Lenient { get; set; }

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
        var paired = Compiled<TRules>.Pairs && model.Pairs.PartnerOf(stop) != Pairs.None;
        var absence = plan.WeightOfAbsence(stop) + (paired ? plan.WeightOfAbsence(model.Pairs.PartnerOf(stop)) : 0);
        var bound = Compiled<TRules>.General && eager ? Math.Max(absence, model.Weights.Drop) : absence;
        var vehicle = NewRoutes.Cheapest(stop, ref bound);
        var limit = double.MinNative(bound, allowance);
        if ((Compiled<TRules>.General && Lenient && lenient.TryInsert(stop, Math.Min(0, limit)))
            || (paired ? pairs!.TryInsert(stop, Routes.For(stop), limit, blink) : TryInsert(stop, limit, blink))
            || (Compiled<TRules>.General && Lenient && lenient.TryInsert(stop, limit)))
        {
            return true;
        }

        if (vehicle is not null && bound <= allowance)
        {
            return NewRoutes.TryOpen(stop, vehicle);
        }

        if (absence <= allowance)
        {
            LeaveOut(stop);
        }

        return absence <= allowance;
    }

    /// <summary>Makes a pending stop absent, with the other end of its shipment.</summary>
    public void LeaveOut(int stop)
    {
        plan.LeaveOut(stop);
        if (Compiled<TRules>.Pairs && model.Pairs.PartnerOf(stop) is not Pairs.None and var partner)
        {
            plan.LeaveOut(partner);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryInsert(int stop, double limit, bool blink)
    {
        var best = Cheapest(stop, limit, Placement.None);
        if (blink && best.Slot >= 0)
        {
            best = Cheapest(stop, limit, best);
        }

        var found = best.Slot >= 0 && best.Cost <= limit;
        if (Compiled<TRules>.Reloads && Trips!.TryInsert(stop, Routes.For(stop), found ? best.Cost : limit))
        {
            return true;
        }

        if (found)
        {
            plan.Insert(best.Slot, best.Leg, stop);
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Placement Cheapest(int stop, double limit, Placement except) =>
        skipsFarLegs ? Cheapest<SkippingReach>(stop, limit, except)
        : model.Legs.OnPlane ? Cheapest<PlaneReach>(stop, limit, except)
        : model.Legs.Outward.Length > 0 ? Cheapest<TableReach>(stop, limit, except)
        : Cheapest<MeasuredReach>(stop, limit, except);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Placement Cheapest<TReach>(int stop, double limit, Placement except)
        where TReach : struct, IReach<TReach> =>
        Compiled<TRules>.General || except.Slot >= 0
            ? CheapestByRoute<TReach>(stop, limit, except)
            : CapacityScan.Cheapest<TReach>(model, plan.Routes, plan.Room, stop, (float)limit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Placement CheapestByRoute<TReach>(int stop, double limit, Placement except)
        where TReach : struct, IReach<TReach>
    {
        var scan = new GeneralScan<TRules, TReach>(model, stop, spare);
        var best = Placement.None with { Cost = limit };
        foreach (var slot in Routes.For(stop))
        {
            var (route, added) = (plan.Routes[slot], best.Cost);
            var leg = scan.Cheapest(route, ref added, 0, slot == except.Slot ? except.Leg : -1);
            if (leg >= 0 && plan.Pricing.WithSurcharge(route, added) is var cost && cost < best.Cost)
            {
                best = new Placement(slot, leg, cost);
            }
        }

        return best;
    }
}
