namespace SomCluster.Formats.Sheets;

/// <summary>Finds the columns from which version 1.0 took the names of stops and vehicles.</summary>
internal static class FormerColumns
{
    private const string VehicleNames = "name vehicle vehiclename vehicleid id registration reg plate truck van "
        + "vehicletype type kind model fahrzeug typ vehicule nom vehiculo tipo driver";

    public static Heading? OfVehicles(Table table) => Spelled(table, VehicleNames).FirstOrDefault();

    /// <summary>Each row's former id: from a column of ids, or of names, or else by counting.</summary>
    public static string[] StopIds(Table table)
    {
        var name = Spelled(table, StopHeadings.Names).FirstOrDefault();
        bool MayBeId(Heading heading) => heading.Keys[0] is not ("nr" or "no" or "number" or "code")
            || name is null || table.Texts(heading).Distinct().Count() == table.Count;
        var column = Spelled(table, StopHeadings.Ids).FirstOrDefault(MayBeId) ?? name;
        var unique = new UniqueNames(table.Count);
        return [.. table.Rows.Select(row => column is null
            ? $"{row + 1}"
            : unique.Take(table.Text(row, table.IsBlank(row, column) ? name : column)))];
    }

    private static IEnumerable<Heading> Spelled(Table table, string keys) => keys.Split(' ')
        .SelectMany(key => table.Headings.Where(heading => heading.Keys.Contains(key) && table.Sample(heading).Any()));
}
