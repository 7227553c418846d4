namespace SomCluster.Formats.Sheets;

/// <summary>
/// Finds what a matrix calls the places: their ids, also as a spreadsheet has respelled them, or another column.
/// </summary>
internal sealed class PlaceLabels
{
    /// <summary>Each place's index among the names, where places share one.</summary>
    private readonly int[]? shared;

    /// <param name="data">The problem.</param>
    /// <param name="cells">The cells of the matrix that may be labels.</param>
    public PlaceLabels(ProblemData data, HashSet<string> cells)
    {
        Names = data.Ids;
        if (cells.IsSupersetOf(data.Ids))
        {
            return;
        }

        var spellings = cells.ToLookup(Loosely);
        string Label(string cell) => cells.Contains(cell) ? cell : spellings[Loosely(cell)].FirstOrDefault("");
        foreach (var (name, column) in data.CarriedNames.Zip(data.Carried).Prepend((null!, data.Ids)))
        {
            var labels = column.Select(Label).ToList();
            var distinct = labels.Distinct().ToArray();

            // Stops may share an address, but numbers that repeat are no labels.
            if (!labels.Contains("") && (distinct.Length == labels.Count
                || (name is not null && distinct.Length > 1 && distinct.All(label => NumberText.Of(label) is null))))
            {
                var index = distinct.Index().ToDictionary(label => label.Item, label => label.Index);
                (Names, Column) = (distinct, name);
                shared = distinct.Length == labels.Count ? null : [.. labels.Select(label => index[label])];
                return;
            }
        }
    }

    /// <summary>The labels as the matrix spells them, each once. The ids, where nothing fits.</summary>
    public string[] Names { get; }

    /// <summary>The carried column that they come from, if they are not the ids.</summary>
    public string? Column { get; }

    /// <summary>The roads between the places, from those between the names.</summary>
    public Roads Spread(Roads roads)
    {
        double[] Spread(double[] matrix) => shared is null || matrix.Length == 0 ? matrix
            : [.. shared.SelectMany(from => shared.Select(to => matrix[from * Names.Length + to]))];
        return roads with { Distances = Spread(roads.Distances), Minutes = Spread(roads.Minutes) };
    }

    /// <summary>The same for 7, 007 and 7.0, and whatever the case, accents and spaces.</summary>
    private static string Loosely(string label)
    {
        var text = string.Concat(Heading.Fold(label).Where(letter => letter != ' '));
        var whole = text.TrimEnd('0') is [.. var digits, '.' or ','] && text.Length - digits.Length is 2 or 3
            ? digits
            : text;
        return whole.Length > 0 && whole.All(char.IsAsciiDigit) ? whole.TrimStart('0').PadLeft(1, '0') : text;
    }
}
