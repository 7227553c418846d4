using SomCluster.Formats.Plans;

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
        var (vehicle, stop) = (table.Candidates(Role.Vehicle)[0], table.Candidates(Role.Id)[0]);
        var order = table.Candidates(Role.Order).FirstOrDefault();
        var numbers = new Numbers(table);
        var ids = new Lazy<ILookup<string, string>>(() => plan.Problem.Data.Ids.ToLookup(Loosely));
        var unplanned = table.Rows.Where(row => table[row, vehicle].IsEmpty).ToList();
        foreach (var row in unplanned.Where(row => order is not null && NumberText.Of(table[row, order]) is not null))
        {
            throw table.Error(row, vehicle, "but the stop has a place in the order. Name its vehicle, or clear both.");
        }

        foreach (var rows in table.Rows.Except(unplanned).GroupBy(row => table[row, vehicle].ToString()))
        {
            var stops = new List<int>();
            foreach (var row in rows.OrderBy(row => order is null ? 0 : numbers.Read(row, order)))
            {
                var id = CellText.Unguard(table[row, stop].ToString());
                id = plan.Find(id) < 0 && ids.Value[Loosely(id)].ToList() is [var only] ? only : id;
                if ((uint)plan.Find(id) >= plan.Problem.DepotCount)
                {
                    plan.AddStop(stops, id, table.Line(row));
                }
            }

            plan.AddRoute(CellText.Unguard(rows.Key), stops, table.Line(rows.First()));
        }

        return plan.Finish(null);
    }

    /// <summary>A spreadsheet that saves the sheet again turns 007 into 7.</summary>
    private static string Loosely(string id) => id.Trim().TrimStart('0');
}
