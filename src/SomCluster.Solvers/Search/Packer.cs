using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Fits absent stops into the fleet, and empties routes when the fleet should shrink. It counts how often each stop has
/// been left out, and accepts a change that leaves out easier ones (Christiaens and Vanden Berghe, 2020).
/// </summary>
internal sealed class Packer<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    private const int MostPickedUp = 5;
    private const double NearAbsentChance = 0.3;
    private const double PackHeat = 3;

    /// <summary>A shipment moves two detours at once, and its routes need far more heat to find their shape.</summary>
    private const double ShipmentHeat = 30;

    private readonly RuinAndRecreate<TRules> move = new(model, plan, rng);
    private readonly double temperature = (PackHeat + ShipmentHeat * Pairs.ShareOf(model.Problem)) * model.NearDistance;
    private readonly long[] absences = new long[model.Problem.PlaceCount];

    /// <summary>Runs until every required stop is served by at most so many vehicles, and gives the best plan.</summary>
    public Plan Run(Effort effort, int fewestVehicles)
    {
        var best = new RecordPlan<TRules>(model, plan);
        var result = (Plan?)null;
        while (true)
        {
            while (plan.Dropped > 0 && effort.Take() is > 0 and var iterations)
            {
                for (; iterations > 0 && plan.Dropped > 0; iterations--)
                {
                    Iterate(best);
                }
            }

            if (plan.Dropped > 0 || plan.Used <= fewestVehicles)
            {
                return plan.Dropped > 0 ? result ?? best.ToPlan() : plan.ToPlan();
            }

            result = plan.ToPlan();
            EmptyRoute();
            best.KeepChange();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Iterate(RecordPlan<TRules> best)
    {
        var absent = plan.AbsentStops;
        var first = rng.Next(absent.Count);
        var dropped = plan.Dropped;
        move.Ruin(rng.NextDouble() < NearAbsentChance ? absent[first] : move.RandomStop());
        for (var index = 0; index < Math.Min(absent.Count, MostPickedUp); index++)
        {
            plan.PickUp(absent[(first + index) % absent.Count]);
        }

        var before = 0L;
        foreach (var stop in absent)
        {
            before += plan.SlotOf[stop] != WorkingPlan<TRules>.Absent ? Hardness(stop) : 0;
        }

        var valid = move.Recreate(model.Weights.Drop * (Compiled<TRules>.Pairs ? 4.5 : 2.5));
        var after = 0L;
        foreach (var stop in plan.Taken)
        {
            after += plan.SlotOf[stop] == WorkingPlan<TRules>.Absent ? Hardness(stop) : 0;
        }

        var allowance = -temperature * Math.Log(1 - rng.NextDouble());
        if (valid && (plan.Dropped < dropped || after < before || (after == before && plan.Change <= allowance)))
        {
            best.KeepChange();
        }
        else
        {
            plan.Undo();
        }

        foreach (var stop in absent)
        {
            absences[stop]++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Hardness(int stop) => double.IsFinite(TRules.Penalty(model, stop)) ? 0 : 1 + absences[stop];

    /// <summary>
    /// Leaves out the stops of the route that should be easiest to do without, and gives up its vehicle.
    /// </summary>
    private void EmptyRoute()
    {
        var slot = Enumerable.Range(0, plan.Routes.Length)
            .Where(slot => plan.Routes[slot].Count > 0)
            .MinBy(slot => plan.Routes[slot].Stops.ToArray().Sum(Hardness) * (1 + rng.NextDouble()));
        plan.Remove(slot, 1, plan.Routes[slot].Count);
        Array.ForEach(plan.Taken.ToArray(), plan.LeaveOut);
        plan.VehicleLimit = plan.Used;
    }
}
