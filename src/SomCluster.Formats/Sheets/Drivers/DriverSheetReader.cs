using SomCluster.Formats.Files;
using SomCluster.Formats.Plans;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads a driver's sheet back as a plan, also after a planner has sorted or edited it.</summary>
internal static class DriverSheetReader
{
    private static readonly Vocabulary Headings = new(
        roles => roles.IsSupersetOf([Role.Vehicle, Role.Id]),
        (Role.Vehicle, "vehicle route truck van driver"),
        (Role.Order, "order sequence seq position"),
        (Role.Id, "stop stopid id name customer"));

    /// <param name="content">A workbook, or UTF-8.</param>
    /// <param name="plan">Takes the routes.</param>
    public static PlanReading Read(ReadOnlyMemory<byte> content, PlanAssembler plan)
    {
        var sheet = SheetFile.Read(content, plan.FileName, Headings.Fit, plan.Notices);
        if (Headings.Fit(sheet) == 0)
        {
            throw sheet.Error("This is no plan: not a .sol, a .tour, a JSON result, or a driver's sheet with the "
                + "columns vehicle, order and stop.");
        }

        var table = new Table(sheet, Headings, plan.Notices);
        plan.Headings.UnionWith(table.Headings.Select(heading => CellText.Unguard(heading.Text)));
        var (vehicle, stop) = (table.Candidates(Role.Vehicle)[0], table.Candidates(Role.Id)[0]);
        var order = table.Candidates(Role.Order).FirstOrDefault();
        var type = TypeColumn(table, plan);
        var numbers = new Numbers(table);
        var ids = new Lazy<ILookup<string, string>>(() => plan.Problem.Data.Ids.ToLookup(Loosely));
        var unplanned = table.Rows.Where(row => table[row, vehicle].IsEmpty).ToList();
        foreach (var row in unplanned.Where(row => order is not null && NumberText.Of(table[row, order]) is not null))
        {
            throw table.Error(row, vehicle, "but the stop has a place in the order. Name its vehicle, or clear both.");
        }

        bool IsBreak(int row) => table[row, stop].IsEmpty && plan.Problem.Has(Features.Breaks);
        bool IsBlankBreak(int row) => IsBreak(row) && NumberText.Of(table[row, order!]) is null;
        var cells = new StatedCells(table, plan.Problem);
        plan.Precision = cells.Precision;
        foreach (var rows in table.Rows.Except(unplanned).GroupBy(row => table[row, vehicle].ToString()))
        {
            var (stops, steps) = (new List<int>(), new List<StatedStep>());
            foreach (var row in rows.OrderBy(row => order is null || IsBlankBreak(row) ? 0 : numbers.Read(row, order)))
            {
                var id = CellText.Unguard(table[row, stop].ToString());
                id = plan.Find(id) < 0 && id != "" && ids.Value[Loosely(id)].ToList() is [var only] ? only : id;

                // The checker places breaks anew. Where no vehicle reloads, a depot's row is only for the eye.
                steps.Add(cells.Step(row, id));
                if (!IsBreak(row) && (plan.Find(id) < 0 || plan.IsCall(plan.Find(id))))
                {
                    plan.AddStop(stops, id, table.Line(row));
                }
            }

            var name = CellText.Unguard(rows.Key);
            var entries = type is null ? [] : rows.Select(row => table[row, type].ToString());
            plan.AddRoute(VehicleOf(plan.Problem, name, entries), $"vehicle {InputFile.Quote(name)}",
                plan.WithoutIdleReloads(stops), table.Line(rows.First()),
                new(name, -1, cells.Departure(rows), [.. steps]));
        }

        return plan.Finish(null);
    }

    /// <summary>A stop that was moved to another vehicle may still have its old entry, so the commonest counts.</summary>
    private static Vehicle? VehicleOf(Problem problem, string name, IEnumerable<string> entries) =>
        name.All(char.IsAsciiDigit)
        && int.TryParse(entries.GroupBy(entry => entry).MaxBy(same => same.Count())?.Key, out var type)
        && (uint)(type - 1) < problem.Fleet.Length
            ? new Vehicle(type - 1)
            : Vehicle.Named(problem, name);

    private static Heading? TypeColumn(Table table, PlanAssembler plan)
    {
        if (!VehicleNames.DependOnPlan(plan.Problem))
        {
            return null;
        }

        var column = Array.Find(table.Headings, heading => heading.Text == DriverColumns.TypeHeading);
        if (column is null)
        {
            plan.Notices.Add($"{plan.FileName} has no column '{DriverColumns.TypeHeading}', so vehicles that have only "
                + "a number are taken from the fleet in its order.");
        }

        return column;
    }

    /// <summary>A spreadsheet that saves the sheet again turns 007 into 7.</summary>
    private static string Loosely(string id) => id.Trim().TrimStart('0');
}
