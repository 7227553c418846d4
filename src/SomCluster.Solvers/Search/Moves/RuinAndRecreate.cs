using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>One iteration of the search: take stops out around a seed, and put them back greedily.</summary>
internal sealed class RuinAndRecreate<TRules>
    where TRules : struct, IRules
{
    private const double BlinkChance = 0.01;
    private const double ReconnectChance = 0.3;
    private const double NewRouteChance = 0.02;
    private const double ShakeChance = 0.2;

    /// <summary>Loosened choices pay only on a handful of stops, so their chance is this over the number.</summary>
    private const double WildStops = 0.15;

    /// <summary>With more than a few routes, most changes try only the near ones.</summary>
    private const double NarrowChance = 0.85;
    private const int FewRoutes = 8;

    private readonly SearchModel model;
    private readonly WorkingPlan<TRules> plan;
    private readonly Rng rng;
    private readonly List<int> pending = [];
    private readonly StringRemoval<TRules> removal;
    private readonly Reconnection<TRules> reconnection;
    private readonly GreedyInsertion<TRules> insertion;
    private readonly VehicleChoice<TRules>? vehicles;
    private readonly bool hasOptionalStops;

    public RuinAndRecreate(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    {
        (this.model, this.plan, this.rng) = (model, plan, rng);
        removal = new StringRemoval<TRules>(model, plan, pending, rng);
        reconnection = new Reconnection<TRules>(model, plan, rng);
        insertion = new GreedyInsertion<TRules>(model, plan);
        vehicles = model.Vehicles.Length > 1 ? new VehicleChoice<TRules>(model, plan, removal, rng) : null;
        hasOptionalStops = model.Problem.Has(Features.OptionalStops);
    }

    /// <summary>The stops that this change has taken up, in the order that they go back.</summary>
    public Span<int> Pending => CollectionsMarshal.AsSpan(pending);

    public int RandomStop() => model.Problem.DepotCount + rng.Next(model.Problem.StopCount);

    /// <summary>Begins a change. Returns false when it must be undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Ruin(int seed)
    {
        pending.Clear();
        removal.Around(seed);
        if (removal.Gaps.Count > 1 && rng.NextDouble() < ReconnectChance && !reconnection.Try(removal.Gaps))
        {
            return false;
        }

        if (TRules.General && vehicles is not null && removal.Gaps.Count > 0 && rng.NextDouble() < ShakeChance)
        {
            vehicles.Shake(removal.Gaps[0].Slot);
        }

        return true;
    }

    /// <summary>Adds an absent stop to the change.</summary>
    public void PickUp(int stop)
    {
        if (plan.SlotOf[stop] == WorkingPlan<TRules>.Absent)
        {
            plan.PickUp(stop);
            pending.Add(stop);
        }
    }

    /// <summary>
    /// Puts the pending stops back, and says whether the change is valid and adds no more than the allowance. It gives up
    /// as soon as the allowance is spent, since an insertion seldom makes a route shorter.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Recreate(double allowance)
    {
        var stops = Pending;
        model.Orders.Sort(stops, rng);

        // Now and then the greedy choices are loosened, so that no plan is out of reach under any mix of rules.
        var wild = rng.NextDouble() * model.Problem.StopCount < WildStops;
        var eager = TRules.General && hasOptionalStops && rng.Next(4) == 0;
        var opens = rng.NextDouble() < (TRules.General ? NewRouteChance : NewRouteChance / 4);
        var patient = wild || (TRules.General && vehicles is not null && opens);
        insertion.Narrow = TRules.General && plan.Used > FewRoutes && plan.Dropped == 0 && rng.NextDouble() < NarrowChance;
        foreach (var stop in stops)
        {
            var alone = opens || (wild && rng.Next(8) == 0);
            opens = false;
            if (alone && insertion.TryAlone(stop, model.Vehicles[rng.Next(model.Vehicles.Length)]))
            {
                continue;
            }

            var blink = rng.NextDouble() < (wild ? 0.3 : BlinkChance);
            if (TRules.General && wild && hasOptionalStops && rng.Next(8) == 0)
            {
                plan.LeaveOut(stop);
            }
            else if (!insertion.Place(stop, patient ? double.MaxValue : allowance - plan.Change, blink, eager))
            {
                return false;
            }
        }

        if (TRules.General)
        {
            vehicles?.Economise();
        }

        return plan.Change <= allowance && plan.ChangeIsValid();
    }

    /// <summary>Tries to place every absent stop, keeping each one that fits.</summary>
    public void PlaceAbsent()
    {
        int[] stops = [.. plan.AbsentStops];
        model.Orders.Sort(stops, rng);
        foreach (var stop in stops)
        {
            plan.PickUp(stop);
            insertion.Place(stop, double.MaxValue, blink: false, eager: true);
            if (TRules.General)
            {
                vehicles?.Economise();
            }

            if (plan.ChangeIsValid())
            {
                plan.Keep();
            }
            else
            {
                plan.Undo();
            }
        }
    }
}
