namespace SomCluster.Formats.Sheets;

/// <summary>Reads what a fleet's vehicles cost: to use at all, for their distance and for their time.</summary>
internal static class FleetCosts
{
    public static VehicleType[] Apply(VehicleType[] types, Numbers numbers, string distanceUnit)
    {
        var table = numbers.Table;
        double[] Rates(Role role, double blank, string what, string measure, string unit)
        {
            if (table.Find(role) is not { } column)
            {
                return [.. table.Rows.Select(_ => blank)];
            }

            var named = Units.Measure(column.Unit) == measure ? column.Unit : column.UnitFor(measure);
            var per = unit.Length > 0 ? named ?? unit : unit;
            var size = Units.Factor(per, unit)!.Value;
            table.Use(column, $"{what}{(per == unit ? "" : $", converted from {per}")} (blank: {blank})");
            return [.. table.Rows.Select(row => table.IsBlank(row, column) ? blank : numbers.Price(row, column) / size)];
        }

        var perDistance = Rates(Role.CostPerDistance, 1, "the cost per distance", "length", distanceUnit);
        var perHour = Rates(Role.CostPerHour, 0, "the cost per hour", "time", "h");
        var driving = Rates(Role.CostPerDrivingHour, 0, "the cost per hour of driving", "time", "h");
        var service = Rates(Role.CostPerServiceHour, 0, "the cost per hour of service", "time", "h");
        var once = Rates(Role.FixedCost, 0, "the fixed cost", "", "");
        if (perHour.Concat(driving).Any(rate => rate > 0) && !table.Has(Role.CostPerDistance))
        {
            table.Warn("No column gives a cost per distance, so each unit of it costs 1 beside the cost of time.");
        }

        return [.. types.Select((type, row) => type with
        {
            FixedCost = once[row],
            CostPerDistance = perDistance[row],
            CostPerHour = perHour[row],
            CostPerDrivingHour = driving[row],
            CostPerServiceHour = service[row],
        })];
    }
}
