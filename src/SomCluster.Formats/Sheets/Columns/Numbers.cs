namespace SomCluster.Formats.Sheets;

/// <summary>Reads a table's cells as numbers, with their units and their decimal marks.</summary>
internal sealed class Numbers(Table table)
{
    private readonly Dictionary<Heading, DecimalMarks> marks = [];
    private readonly Dictionary<Heading, string> units = [];
    private DecimalMarks? marksOfSheet;

    public Table Table => table;

    /// <summary>Whether a cell says that it has no value. An error such as #N/A is not blank.</summary>
    public static bool IsBlank(ReadOnlySpan<char> cell) => cell is [] or ['-' or '\u2013' or '\u2014'];

    /// <summary>Whether a cell says that there is no limit.</summary>
    public static bool IsUnlimited(ReadOnlySpan<char> cell) => cell is "24/7" || cell is [> '9', ..] && Heading.Fold(cell)
        is "none" or "unlimited" or "any" or "anytime" or "any time" or "all day" or "inf" or "infinity" or "∞"
        or "no limit" or "unbegrenzt" or "ganztags" or "illimite" or "ilimitado" or "illimitato" or "onbeperkt";

    /// <summary>A column of amounts, none of them negative.</summary>
    /// <param name="column">The column.</param>
    /// <param name="blank">What a blank cell stands for. If that is infinity, so may words such as "none".</param>
    /// <param name="unit">The unit to convert to, or empty to take the column's own.</param>
    public double[] Amounts(Heading column, double blank, string unit = "")
    {
        var values = new double[table.Count];
        for (var row = 0; row < values.Length; row++)
        {
            var cell = table[row, column];
            values[row] = IsBlank(cell) || (double.IsInfinity(blank) && IsUnlimited(cell))
                ? blank
                : Amount(row, column, unit);
        }

        return values;
    }

    /// <summary>A column of whole numbers, where a blank or a word such as "none" means as many as are needed.</summary>
    public int[] Counts(Heading column, string what)
    {
        int Whole(double count, int row) => count >= VehicleType.Unlimited ? VehicleType.Unlimited
            : double.IsInteger(count) ? (int)count
            : throw table.Error(row, column, $"where a whole number of {what} is expected.");
        return [.. Amounts(column, double.PositiveInfinity).Select(Whole)];
    }

    public double Amount(int row, Heading column, string unit) => Read(row, column, unit) is >= 0 and var amount
        ? amount
        : throw table.Error(row, column, "which must be 0 or more.");

    /// <summary>A sum of money, whatever its heading says that it is paid for.</summary>
    public double Price(int row, Heading column) =>
        Amount(row, column, NumberText.Of(table[row, column])?.Unit == "money" ? "money" : "");

    /// <summary>One cell's number, converted to a unit unless that is empty.</summary>
    public double Read(int row, Heading column, string unit = "")
    {
        if (NumberText.Of(table[row, column]) is not { } number)
        {
            throw table.Error(row, column, "where a number is expected.");
        }

        var value = number.Ambiguous && !table.IsTyped(row, column) ? Settle(row, column, number) : number.Value;
        if (number.Unit.Length + unit.Length > 0)
        {
            var from = number.Unit.Length > 0 ? number.Unit : column.Unit;
            var to = unit.Length > 0 ? unit : UnitOf(column, number.Unit);
            value *= Units.Factor(from, to) ?? throw table.Error(row, column, $"whose unit is {from} and not {to}.");
        }

        return Math.Abs(value) <= Limits.Magnitude
            ? value
            : throw table.Error(row, column, $"which is beyond the limit of {Limits.Magnitude:0e0}.");
    }

    /// <summary>The unit in a column's heading, or else the first that was met in its cells.</summary>
    public string UnitOf(Heading column) => column.Unit.Length > 0 ? column.Unit : units.GetValueOrDefault(column, "");

    private string UnitOf(Heading column, string met)
    {
        units.TryAdd(column, met);
        return UnitOf(column);
    }

    private double Settle(int row, Heading column, NumberText number)
    {
        var first = !marks.TryGetValue(column, out var known);
        if (known is null)
        {
            known = MarksIn([column]);
            known = marks[column] = known.Any ? known : marksOfSheet ??= MarksIn(table.Headings.Where(IsEvidence));
        }

        var value = known.Settle(number, table.Sheet.Separator)
            ?? throw table.Error(row, column, DecimalMarks.Complaint(number));
        if (first && (number.Mark, table.Sheet.Separator, value == number.Value) is not ('.', not ';', true))
        {
            table.Notice($"In the column {column}, '{table[row, column]}' on {table.Where(row)} is read as {value}, "
                + "and others like it in the same way.");
        }

        return value;
    }

    /// <summary>An id such as 4.1, or a column that is not understood, says nothing about decimal marks.</summary>
    private bool IsEvidence(Heading column) => table.RoleOf(column) is not (null or Role.Id or Role.Name
        or Role.Carry or Role.Ignore or Role.Skills or Role.Vehicle or Role.Shipment or Role.Type or Role.Date);

    private DecimalMarks MarksIn(IEnumerable<Heading> columns)
    {
        var found = new DecimalMarks();
        foreach (var column in columns)
        {
            for (var row = 0; row < table.Count; row++)
            {
                if (table[row, column].ContainsAny('.', ',') && !table.IsTyped(row, column))
                {
                    found.Add(NumberText.Of(table[row, column]));
                }
            }
        }

        return found;
    }
}
