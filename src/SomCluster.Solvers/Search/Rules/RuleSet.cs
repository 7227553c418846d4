namespace SomCluster.Solvers.Search;

/// <summary>
/// Picks the rules that a problem has. A new rule is a type with <see cref="IRule{TSelf}"/> and a line here.
/// </summary>
internal static class RuleSet
{
    private const Features Plain = Features.Capacity | Features.OneWayDistances | Features.NoCoordinates;
    private const Features Cargo = Features.SeveralLoads | Features.Collections | Features.Shipments | Features.Reloads;
    private const Features Schedules = Features.SeveralWindows | Features.Breaks | Features.ReleaseTimes;

    /// <summary>The rules as one type, the cheap ones first.</summary>
    public static Type Of(SearchModel model)
    {
        var problem = model.Problem;
        if (!problem.Has(~Plain) && problem is { Objective: Objective.Distance, Upset: null })
        {
            return typeof(CapacityRule);
        }

        var timed = VehicleClock.MayWait(problem);
        var scheduled = problem.Has(Schedules) || (timed && problem.Has(Features.Setups));
        var lasts = model.Vehicles.Any(vehicle => vehicle.Clock.MindsDuration);
        (bool Applies, Type Rule)[] rules =
        [
            (problem.Has(Features.Skills | Features.Pins | Features.StopLimit), typeof(EligibilityRule)),
            (problem.Has(Features.Capacity) && problem.Has(Cargo), typeof(CargoRule)),
            (problem.Has(Features.Backhauls) && problem.Has(Features.Collections), typeof(BackhaulRule)),
            (timed && !scheduled, lasts ? typeof(WindowDurationRule) : typeof(WindowRule)),
            (scheduled, lasts || !Schedule.PricesAreExact(problem) ? typeof(ScheduleDurationRule) : typeof(ScheduleRule)),
            (model.Vehicles.Any(vehicle => RouteTotals.Matter(problem, vehicle)), typeof(TotalsRule)),
            (problem.Has(Features.Shipments), typeof(ShipmentRule)),
            (problem.Has(Features.Reloads), typeof(TripRule)),
            (problem.Upset is not null, typeof(UpsetRule)),
            (RoadRule.AppliesTo(model), typeof(RoadRule)),
        ];

        return rules.Where(entry => entry.Applies).Aggregate(
            typeof(Both<CapacityRule, OptionalStopsRule>),
            (set, entry) => typeof(Both<,>).MakeGenericType(set, entry.Rule));
    }
}
