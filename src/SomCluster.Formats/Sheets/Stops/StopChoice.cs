namespace SomCluster.Formats.Sheets;

/// <summary>Reads what decides which stops are left out: penalties and priorities.</summary>
internal static class StopChoice
{
    private static readonly string[] Grades =
    [
        "low niedrig gering basse faible baja bassa laag baixa niski",
        "medium med normal standard regular mittel moyenne normale media gemiddeld sredni",
        "high hoch haute elevee alta hoog wysoki yes",
        "urgent critical highest top vip express dringend urgente critique critica critico kritisch",
    ];

    public static ProblemData Read(ProblemData data, Numbers numbers, bool allowUnserved)
    {
        var table = numbers.Table;
        if (table.Take(Role.Penalty, "the penalty for leaving a stop out (blank: it must be served)") is { } penalty)
        {
            data = data with { Penalties = numbers.Amounts(penalty, double.PositiveInfinity) };
        }

        if (table.Candidates(Role.Priority) is not [var column, ..])
        {
            return data;
        }

        // Where every stop must be served a priority decides nothing, and stays the text that it is.
        if (!allowUnserved && !data.Penalties.Any(double.IsFinite))
        {
            table.Notice($"The column {column} counts only where stops may be left out, as under --allow-unserved.");
            return data;
        }

        table.Use(column, "the priority");
        if (table.Holds(column, Content.Amounts))
        {
            table.Warn($"In the column {column} the greater number is served first, so 1 is a low priority.");
        }

        return data with { Priorities = [.. table.Rows.Select(row => Priority(numbers, row, column))] };
    }

    private static int Priority(Numbers numbers, int row, Heading column)
    {
        var table = numbers.Table;
        var cell = table[row, column];
        if (NumberText.Of(cell) is not null && numbers.Read(row, column) is >= 0 and <= Limits.Priority and var value
            && double.IsInteger(value))
        {
            return (int)value;
        }

        var word = Heading.Fold(cell);
        return Numbers.IsBlank(cell) || word is "no" or "none" ? 0
            : Array.FindIndex(Grades, grade => grade.Split(' ').Contains(word)) is >= 0 and var grade ? grade + 1
            : throw table.Error(row, column, "where low, medium, high, urgent or a whole number up to "
                + $"{Limits.Priority:N0} is expected. If it is no priority, pass {table.Remedy("carry", column)}.");
    }
}
