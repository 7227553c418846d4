namespace SomCluster.Formats.Sheets;

/// <summary>
/// Finds the two ends of a window whose headings are alike but for one word, such as "Receiving from" and "Receiving
/// until". Side by side they leave no doubt, although neither is understood alone.
/// </summary>
internal static class WindowPairs
{
    private static readonly string[] Lower = ["start", "from", "min", "earliest", "early", "open", "after", "nth"];
    private static readonly string[] Upper = ["end", "to", "max", "latest", "late", "close", "before", "nth"];

    /// <summary>Gives each such pair its roles.</summary>
    public static void Claim(Table table)
    {
        var columns = table.Unused.Where(column => !table.IsChosen(column) && table.Holds(column, Content.AnyTime)
            && table.RoleOf(column) is null or Role.Opens or Role.Closes or Role.Window).ToList();
        foreach (var (first, second) in columns.Zip(columns.Skip(1)))
        {
            var (opens, closes) = (table.RoleOf(first), table.RoleOf(second));
            if (opens != Role.Closes && closes != Role.Opens && (opens, closes) != (Role.Opens, Role.Closes)
                && ArePair(table, first, second))
            {
                var ordinal = first.Ordinal == second.Ordinal ? first.Ordinal : 1;
                var meaning = new Meaning(Role.Opens, Content.AnyTime, 0, Doubtful: true, 0) { Ordinal = ordinal };
                table.Assign(first, meaning);
                table.Assign(second, meaning with { Role = Role.Closes });
            }
        }
    }

    private static bool ArePair(Table table, Heading first, Heading second)
    {
        static List<Term> Own(Heading heading, Heading other) =>
            [.. heading.Terms.Where(term => other.Terms.All(each => each.Text != term.Text))];
        if ((Own(first, second), Own(second, first)) is not ([var lower], [var upper]))
        {
            return false;
        }

        var shared = first.Terms.Where(term => !ReferenceEquals(term, lower)).ToList();
        bool Shares(params string[] senses) => shared.Any(term => term.Means(senses));
        var ofDay = new[] { first, second }.All(column => table.Holds(column, Content.TimesOfDay));
        if (Shares("break", "closed", "release", "reload", "setup", "duration", "drive")
            || shared.Any(term => term.Means("record") && term.Text != "eta")
            || !(ofDay || Shares("window", "arrival") || (Shares("time") && shared.All(term => term.Senses.Length > 0)
                && !Shares("service", "dwell"))))
        {
            return false;
        }

        // "TW1" and "TW2" are two ends only as a window's; one known end makes the other's unknown word an end too.
        var (isLower, isUpper) = (lower.Means(Lower), upper.Means(Upper) || upper.Text == "last");
        return upper.Means("nth") ? lower.Means("nth") && Shares("window") && table.RoleOf(first) == Role.Window
            : (isLower && isUpper) || (table.RoleOf(first) == Role.Opens && upper.Senses.Length == 0)
                || (table.RoleOf(second) == Role.Closes && lower.Senses.Length == 0);
    }
}
