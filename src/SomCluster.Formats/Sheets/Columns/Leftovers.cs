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
            ("break", Role.Service), ("closed", Role.Closed), ("window", Role.Window), ("earliest", Role.Opens),
            ("opens", Role.Opens), ("latest", Role.Closes), ("closes", Role.Closes), ("setup", Role.Setup),
            ("release", Role.Release), ("service", Role.Service), ("dwell", Role.Service), ("penalty", Role.Penalty),
            ("pickup", Role.Collection), ("backhaul", Role.Collection), ("skill", Role.Skills),
        ],
        [
            ("demand", Role.Demand), ("quantity", Role.Demand), ("weight", Role.Demand), ("volume", Role.Demand),
            ("pallets", Role.Demand), ("capacity", Role.Carry), ("max", Role.Carry), ("need", Role.Skills),
            ("vehicle", Role.Vehicle), ("driver", Role.Vehicle), ("open", Role.Window), ("timespan", Role.Service),
        ],
        Role.Carry);

    public static Leftovers OfFleet { get; } = new(
        [
            ("overtime", Role.CostPerHour), ("cost", Role.FixedCost), ("break", Role.Break), ("reload", Role.Reloads),
            ("trip", Role.Trips), ("speed", Role.Speed), ("shift", Role.Window), ("window", Role.Window),
            ("earliest", Role.Opens), ("latest", Role.Closes), ("range", Role.Distance), ("skill", Role.Skills),
            ("capacity", Role.Capacity), ("max", Role.Capacity), ("available", Role.Available),
        ],
        [],
        Role.Ignore);

    /// <exception cref="InputException">A column looks like a rule.</exception>
    public void Check(Table table)
    {
        var columns = table.Unused.Where(column => MayMatter(table, column)).ToList();
        if (columns.FindAll(column => AsRule(table, column) is not null) is [_, ..] rules)
        {
            throw Refusal(table, rules);
        }

        foreach (var column in columns.Where(_ => Hints.Length > 0))
        {
            if (Advice(table, column) is { } advice)
            {
                table.Warn($"The column {column} is not used in planning. {advice}");
            }
        }
    }

    /// <summary>Whether a heading forbids. The "No" of "No pallets" above figures is a number.</summary>
    private static bool Denies(Table table, Heading column) => column.Says("denial")
        || (column.Words is ["no", not "of", ..] && !table.Holds(column, Content.Amounts));

    /// <summary>Whether it is a rule that no role has, so that the nearest role would plan for another one.</summary>
    private static bool IsForeign(Heading column) => column.Says("overtime", "wait")
        || (column.Says("break") && column.Says("after", "drive")) || (column.Says("stop") && column.Says("cost", "trip"));

    /// <summary>Whether a column is neither empty, nor settled by the user, nor plainly a description.</summary>
    private static bool MayMatter(Table table, Heading column) =>
        !table.IsChosen(column) && table.ContentOf(column) != Content.Nothing
        && !column.Says("record", "gauge", "label", "id", "name", "address")
        && table.RoleOf(column) switch
        {
            Role.Name => table.Holds(column, Content.Spans | Content.TimesOfDay),
            Role.Id or Role.Type or Role.Date or Role.Priority => false,
            _ => true,
        };

    /// <summary>A lone letter is no evidence, and a rate or a charge need not be money.</summary>
    private static Role? Suggested((string Sense, Role Role)[] senses, Heading column)
    {
        var terms = column.Terms.Where(term => term.Text is not ([_] or "rate" or "charge"));
        return senses.Where(each => terms.Any(term => term.Means(each.Sense))).Select(each => (Role?)each.Role)
            .FirstOrDefault();
    }

    /// <summary>Whether a cell has a span of clock times, which "12-14" and the code 0830-0915 are not.</summary>
    private static bool HasClockSpan(string cell) =>
        SpanText.In(cell)?.Any(span => !span.To.All(char.IsDigit) && ClockText.Of(span.To) is not null) ?? false;

    /// <summary>What to say of a column that may be a rule, but need not stop the run.</summary>
    private string? Advice(Table table, Heading column)
    {
        if (column.Says("sequence") || (column.Says("stop") && column.Says("after", "before")))
        {
            return "Only windows and shipments bind the order of stops.";
        }

        var role = Suggested(Rules, column) ?? Suggested(Hints, column)
            ?? (table.Holds(column, Content.Clocks) ? Role.Closes : null);
        return role switch
        {
            null => null,
            Role.Carry => "A vehicle's limits come from --capacity and --fleet.",
            Role.Vehicle when Denies(table, column) => "List the vehicles that may serve a stop under 'Allowed vehicles'.",
            _ when Denies(table, column) => "No role says what it forbids.",
            _ => $"If it is a rule, give its role, as in {table.Remedy(ColumnChoices.NameOf(role.Value), column)}.",
        };
    }

    private InputException Refusal(Table table, List<Heading> rules)
    {
        string Remedies(List<Heading> columns, Func<Heading, Role> role) =>
            string.Join(' ', columns.Select(column => table.Remedy(ColumnChoices.NameOf(role(column)), column)));
        var foreign = rules.FindAll(column => this == OfFleet && IsForeign(column));
        var known = rules.Except(foreign).ToList();
        var first = rules[0];
        var row = table.Rows.First(row => !table[row, first].IsEmpty);
        return table.Error(row, first, "which looks like a rule, but its heading is not understood. "
            + (rules.Count > 1 ? $"Nor is {Listing.Of(rules.Skip(1), 30)}. " : "")
            + (this == OfStops && first.Says("break") ? "A driver's break is a column of --fleet. " : "")
            + (foreign.Count > 0 ? $"There is no such rule as {Listing.Of(foreign, 30)}. " : "")
            + (known.Count > 0 ? $"Give the role, as in {Remedies(known, column => AsRule(table, column)!.Value)}. " : "")
            + $"To plan without it, pass {Remedies(rules, _ => Aside)}.");
    }

    /// <summary>The role that a column may have, if it holds times of day or figures under a rule's word.</summary>
    private Role? AsRule(Table table, Heading column)
    {
        var named = Suggested(Rules, column);
        if (table.Holds(column, Content.Spans) && table.Sample(column).Any(HasClockSpan))
        {
            return !column.Says("break", "closed") && !Denies(table, column) ? Role.Window
                : this == OfStops ? Role.Closed
                : Role.BreakWindow;
        }

        var ofDay = table.Holds(column, Content.TimesOfDay) && table.Sample(column).Any(cell => cell.Contains(':'));
        if (table.Holds(column, Content.Clocks) && (named is not null || ofDay)
            && !column.Says("arrival", "depart", "duration", "drive"))
        {
            if (Denies(table, column) && column.Says("before", "early", "after", "late"))
            {
                return column.Says("before", "early") ? Role.Opens : Role.Closes;
            }

            var hasNext = table.Unused.Any(next => next.Column == column.Column + 1 && table.Holds(next, Content.Clocks));
            return named is not (null or Role.Window or Role.Collection or Role.Closed) && !column.Says("break") ? named
                : (hasNext || column.Says("start", "from")) && !column.Says("end", "to", "before") ? Role.Opens
                : Role.Closes;
        }

        var isOther = column.Says("number", "latitude", "longitude") || (this == OfStops && column.Says("cost"));
        return isOther || !table.Holds(column, Content.Amounts | Content.Spans) ? null
            : named == Role.Window && !table.Holds(column, Content.Spans) ? Role.Opens
            : named;
    }
}
