using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Judges the columns that nothing has read: one that looks like a rule must not be passed over.</summary>
/// <param name="Rules">The senses that make a column of figures a rule, each with the role that it suggests.</param>
/// <param name="Hints">The senses that are only worth a warning, likewise.</param>
/// <param name="Aside">The role that settles a column as no rule.</param>
internal sealed record Leftovers((string Sense, Role Role)[] Rules, (string Sense, Role Role)[] Hints, Role Aside)
{
    public static Leftovers OfStops { get; } = new(
        [
            ("break", Role.Closed), ("closed", Role.Closed), ("window", Role.Window), ("earliest", Role.Opens),
            ("opens", Role.Opens), ("latest", Role.Closes), ("closes", Role.Closes), ("setup", Role.Setup),
            ("release", Role.Release), ("service", Role.Service), ("dwell", Role.Service), ("penalty", Role.Penalty),
            ("pickup", Role.Collection), ("backhaul", Role.Collection), ("skill", Role.Skills),
        ],
        [
            ("demand", Role.Demand), ("quantity", Role.Demand), ("weight", Role.Demand), ("volume", Role.Demand),
            ("pallets", Role.Demand), ("capacity", Role.Carry), ("max", Role.Carry), ("need", Role.Skills),
            ("vehicle", Role.Vehicle), ("driver", Role.Vehicle), ("open", Role.Window), ("duration", Role.Service),
            ("shipment", Role.Shipment),
        ],
        Role.Carry);

    public static Leftovers OfFleet { get; } = new(
        [
            ("break", Role.Break), ("reload", Role.Reloads), ("trip", Role.Trips), ("overtime", Role.CostPerHour),
            ("cost", Role.FixedCost), ("speed", Role.Speed), ("shift", Role.Window), ("window", Role.Window),
            ("earliest", Role.Opens), ("latest", Role.Closes), ("range", Role.Distance), ("skill", Role.Skills),
            ("capacity", Role.Capacity), ("max", Role.Capacity), ("available", Role.Available),
        ],
        [],
        Role.Ignore);

    /// <exception cref="InputException">A column looks like a rule.</exception>
    public void Check(Table table)
    {
        var columns = table.Unused.Where(column => !table.IsChosen(column) && table.ContentOf(column) != Content.Nothing
            && (table.RoleOf(column) is not (Role.Id or Role.Name or Role.Type or Role.Date or Role.Priority)
                || (table.RoleOf(column) == Role.Name && table.Holds(column, Content.Spans)))
            && !column.Says("record", "gauge", "label", "id", "name", "address")).ToList();
        var rules = columns.Select(column => (Column: column, Role: AsRule(table, column))).Where(each => each.Role is not null)
            .ToList();
        if (rules is [var (first, _), ..])
        {
            var row = table.Rows.First(row => !table[row, first].IsEmpty);
            string Remedies(Func<Role, Role> role) =>
                string.Join(' ', rules.Select(each => table.Remedy(ColumnChoices.NameOf(role(each.Role!.Value)), each.Column)));
            throw table.Error(row, first, "which looks like a rule, but its heading is not understood. "
                + (rules.Count > 1 ? $"Nor is {Listing.Of(rules.Skip(1).Select(each => each.Column), 30)}. " : "")
                + $"Give the role, as in {Remedies(role => role)}. To plan without it, pass {Remedies(_ => Aside)}.");
        }

        foreach (var column in columns.Where(_ => Hints.Length > 0))
        {
            var role = Suggested(Rules, column) ?? Suggested(Hints, column)
                ?? (table.Holds(column, Content.Clocks) ? Role.Closes : null);
            if (role is not null)
            {
                table.Warn($"The column {column} is not used in planning. " + (role == Role.Carry
                    ? "A vehicle's limits come from --capacity and --fleet."
                    : $"If it is a rule, give its role, as in {table.Remedy(ColumnChoices.NameOf(role.Value), column)}."));
            }
        }
    }

    private static Role? Suggested((string Sense, Role Role)[] senses, Heading column) =>
        senses.Where(each => column.Says(each.Sense)).Select(each => (Role?)each.Role).FirstOrDefault();

    /// <summary>The role that a column may have, if it holds times of day or figures under a rule's word.</summary>
    private Role? AsRule(Table table, Heading column)
    {
        var named = Suggested(Rules, column);
        var cells = table.Sample(column);
        if (table.Holds(column, Content.Spans) && cells.Any(cell => SpanText.In(cell)?.Any(IsOnClock) ?? false))
        {
            return column.Says("break", "closed") ? Aside == Role.Carry ? Role.Closed : Role.BreakWindow : Role.Window;
        }

        if (table.Holds(column, Content.Clocks) && !column.Says("arrival", "depart", "duration", "drive")
            && (named is not null || cells.Any(cell => cell.Contains(':') && ClockText.Of(cell) is { Date: "" })))
        {
            var isFirstOfTwo = table.Unused.Any(next => next.Column == column.Column + 1 && table.Holds(next, Content.Clocks));
            return named is not (null or Role.Window or Role.Collection or Role.Closed) ? named
                : isFirstOfTwo || column.Says("start", "from") ? Role.Opens
                : Role.Closes;
        }

        var isMoney = Aside == Role.Carry && column.Says("cost");
        return table.Holds(column, Content.Numbers | Content.Spans) && !isMoney && !column.Says("number", "latitude", "longitude")
            ? named == Role.Window && !table.Holds(column, Content.Spans) ? Role.Opens : named
            : null;
    }

    private static bool IsOnClock(SpanText span) => span.To.Any(letter => !char.IsDigit(letter)) && ClockText.Of(span.To) is not null;
}
