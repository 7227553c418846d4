namespace SomCluster.Formats.Sheets;

/// <summary>Reads what a fleet's rows are called, and of which type each is.</summary>
internal sealed class FleetNames
{
    /// <param name="table">The fleet.</param>
    /// <param name="start">The column of depots, which tells rows of one name apart.</param>
    public FleetNames(Table table, Heading? start)
    {
        var column = table.Candidates(Role.Name).Concat(table.Candidates(Role.Type))
            .Where(each => table.MeaningOf(each)!.Doubtful
                ? table.Rows.All(row => !table[row, each].IsEmpty)
                : table.Sample(each).Any())
            .MinBy(each => (table.MeaningOf(each)!.Doubtful, table.MeaningOf(each)!.Rank));
        table.Use(column, "the name");
        Written = column is null ? [.. table.Rows.Select(_ => "")] : table.Texts(column);
        if (column is not null && Array.IndexOf(Written, "") is >= 0 and var blank)
        {
            throw table.Error(blank, column, "where the others have a name. Give it one.");
        }

        var type = table.Candidates(Role.Type).FirstOrDefault();
        table.Use(type, "the type");
        Categories = type is null ? Written : table.Texts(type);

        Unique = Apart(Written, table, start);
        var former = FormerColumns.OfVehicles(table);
        Former = former == column ? [] : Apart([.. table.Rows.Select(row => table.Text(row, former))], table, start);
    }

    /// <summary>Each row's name as it stands there, or empty.</summary>
    public string[] Written { get; }

    /// <summary>Each row's name in a plan.</summary>
    public string[] Unique { get; }

    /// <summary>Each row's name in a plan of version 1.0, or none if that took them from the same column.</summary>
    public string[] Former { get; }

    /// <summary>Each row's type, or else its name as written.</summary>
    public string[] Categories { get; }

    /// <summary>All names and types by which stops may refer to vehicles, the longest first.</summary>
    public string[] Labels =>
        [.. Written.Union(Categories).Where(label => label.Length > 0).OrderByDescending(label => label.Length)];

    private static string[] Apart(string[] written, Table table, Heading? start)
    {
        var repeated = written.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key).ToHashSet();
        var names = new UniqueNames();
        return [.. written.Select((name, row) => name.Length == 0 ? ""
            : repeated.Contains(name) && start is not null ? names.Take($"{name} {table[row, start]}".TrimEnd())
            : names.Take(name))];
    }
}
