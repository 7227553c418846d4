using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>One iteration of the search: take stops out around a seed, and put them back greedily.</summary>
internal sealed class RuinAndRecreate<TRules>
    where TRules : struct, IRule<TRules>
{
    private const double BlinkChance = 0.01;
    private const double NewRouteChance = 0.02;
    private const double ShakeChance = 0.2;
    private const double TripExchangeChance = 0.05;

    /// <summary>Loosened choices pay only on a handful of stops, so their chance is this over the number.</summary>
    private const double WildStops = 0.15;

    /// <summary>With more than a few routes, most changes try only the near ones.</summary>
    private const double NarrowChance = 0.85;
    private const int FewRoutes = 8;

    /// <summary>
    /// A short way costs a step for each pair of stops. So many are spent on each iteration, on average.
    /// </summary>
    private const double WayStepsEach = 50;
    private const double MostWayChance = 0.25;
    private const double WayStepsToPlace = 2e7;
    private const int WaysToPlace = 8;

    private readonly SearchModel model;
    private readonly WorkingPlan<TRules> plan;
    private readonly Rng rng;
    private readonly StringRemoval<TRules> removal;
    private readonly Reconnection<TRules> reconnection;
    private readonly GreedyInsertion<TRules> insertion;
    private readonly VehicleChoice<TRules>? vehicles;
    private readonly ShortWay<TRules>? shortWay;
    private readonly TripExchange<TRules>? trips;
    private readonly bool hasOptionalStops;
    private readonly bool hasShortcuts;
    private bool lostShortcut;

    public RuinAndRecreate(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    {
        (this.model, this.plan, this.rng) = (model, plan, rng);
        removal = new StringRemoval<TRules>(model, plan, rng);
        reconnection = new Reconnection<TRules>(model, plan, rng);
        insertion = new GreedyInsertion<TRules>(model, plan, rng);
        vehicles = model.Vehicles.Length > 1 ? new VehicleChoice<TRules>(model, plan, rng) : null;
        trips = Compiled<TRules>.Reloads ? new TripExchange<TRules>(model, plan, rng) : null;
        hasShortcuts = model.MayHaveShortcuts;
        shortWay = Compiled<TRules>.General && hasShortcuts ? new ShortWay<TRules>(model, plan, rng) : null;
        hasOptionalStops = model.Problem.Has(Features.OptionalStops);
    }

    public NewRoutes<TRules> NewRoutes => insertion.NewRoutes;

    private double WaySteps => (double)model.Problem.StopCount * model.Problem.StopCount;

    public int RandomStop() => model.Problem.DepotCount + rng.Next(model.Problem.StopCount);

    /// <summary>Begins a change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ruin(int seed)
    {
        if (Compiled<TRules>.General && shortWay is not null && plan.SlotOf[seed] == WorkingPlan<TRules>.Absent
            && rng.NextDouble() < Math.Min(MostWayChance, WayStepsEach / WaySteps) && shortWay.TryOpen(seed))
        {
            lostShortcut = true;
            return;
        }

        if (Compiled<TRules>.Reloads && plan.SlotOf[seed] >= 0 && rng.NextDouble() < TripExchangeChance
            && trips!.Try(plan.SlotOf[seed]))
        {
            return;
        }

        removal.Around(seed);
        lostShortcut = hasShortcuts && (plan.Change > 0 || !plan.ChangeIsValid());
        if (removal.Gaps.Count > 1 && rng.NextDouble() < reconnection.Chance)
        {
            reconnection.Try(removal.Gaps);
        }

        if (Compiled<TRules>.General && vehicles is not null && removal.Gaps.Count > 0 && rng.NextDouble() < ShakeChance)
        {
            vehicles.Shake(removal.Gaps[0].Slot);
        }
    }

    /// <summary>
    /// Puts the pending stops back, and says whether the change is valid and adds no more than the allowance. It gives up
    /// as soon as the allowance is spent, since an insertion seldom makes a route shorter, unless the removal
    /// has shown that some of the stops were short cuts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Recreate(double allowance)
    {
        var stops = plan.Taken;
        model.Orders.Sort(stops, rng);

        // Now and then the greedy choices are loosened, so that no plan is out of reach under any mix of rules.
        var wild = rng.NextDouble() * model.Problem.StopCount < WildStops;
        var eager = Compiled<TRules>.General && hasOptionalStops && rng.Next(4) == 0;
        var opens = rng.NextDouble() < (Compiled<TRules>.General ? NewRouteChance : NewRouteChance / 4);
        var patient = wild || lostShortcut || (Compiled<TRules>.General && vehicles is not null && opens);
        insertion.Lenient = hasShortcuts && (lostShortcut || wild) && rng.Next(2) == 0;
        lostShortcut = false;
        insertion.Routes.Narrow =
            Compiled<TRules>.General && plan.Used > FewRoutes && plan.Dropped == 0 && rng.NextDouble() < NarrowChance;
        foreach (var stop in stops)
        {
            if (Compiled<TRules>.General && plan.SlotOf[stop] != WorkingPlan<TRules>.Pending)
            {
                continue;
            }

            var alone = opens || (wild && rng.Next(8) == 0);
            opens = false;
            if (alone && insertion.NewRoutes.TryOpen(stop, model.Vehicles[rng.Next(model.Vehicles.Length)]))
            {
                continue;
            }

            var blink = rng.NextDouble() < (wild ? 0.3 : BlinkChance);
            if (Compiled<TRules>.General && wild && hasOptionalStops && rng.Next(8) == 0)
            {
                insertion.LeaveOut(stop);
            }
            else if (!insertion.Place(stop, patient ? double.MaxValue : allowance - plan.Change, blink, eager))
            {
                return false;
            }
        }

        Economise();
        return plan.Change <= allowance && plan.ChangeIsValid();
    }

    /// <summary>Tries to place every absent stop, keeping each one that fits.</summary>
    public void PlaceAbsent()
    {
        int[] stops = [.. Districts.Order(model, plan.AbsentStops).OrderByDescending(model.Problem.Priority)];
        foreach (var stop in stops.Where(IsAbsent))
        {
            plan.PickUp(stop);
            insertion.Place(stop, double.MaxValue, blink: false, eager: true);
            Economise();
            KeepIf(plan.ChangeIsValid());
        }

        var tries = Enumerable.Repeat(stops, shortWay is null ? 0 : WaysToPlace).SelectMany(all => all).Where(IsAbsent);
        foreach (var stop in tries.Take((int)(WayStepsToPlace / WaySteps)))
        {
            lostShortcut = shortWay!.TryOpen(stop);
            KeepIf(lostShortcut && Recreate(0) && plan.Change < 0);
        }
    }

    private bool IsAbsent(int stop) => plan.SlotOf[stop] == WorkingPlan<TRules>.Absent;

    private void KeepIf(bool good)
    {
        if (good)
        {
            plan.Keep();
        }
        else
        {
            plan.Undo();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Economise()
    {
        if (Compiled<TRules>.General)
        {
            insertion.Trips?.Economise();
            vehicles?.Economise();
        }
    }
}
