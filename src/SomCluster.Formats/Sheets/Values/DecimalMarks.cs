namespace SomCluster.Formats.Sheets;

/// <summary>
/// Decides whether 1,234 is a thousand or one and a bit, from the numbers around it that leave no doubt.
/// </summary>
internal sealed class DecimalMarks
{
    private bool point;
    private bool comma;

    public bool Any => point || comma;

    public void Add(NumberText? number)
    {
        point |= number is { Ambiguous: false, Mark: '.' };
        comma |= number is { Ambiguous: false, Mark: ',' };
    }

    /// <summary>The value of an ambiguous number, or null when nothing settles it.</summary>
    /// <param name="number">The number.</param>
    /// <param name="separator">The file's separator, which decides when there are no other numbers to go by.</param>
    public double? Settle(NumberText number, char? separator)
    {
        bool? isDecimal = (point, comma, number.Mark) switch
        {
            (true, true, _) => null,
            (true, _, var mark) => mark == '.',
            (_, true, var mark) => mark == ',',
            (_, _, '.') => separator == ';' ? null : true,
            _ => separator == ';' ? true : null,
        };
        return isDecimal switch { true => number.Value, false => Math.Round(number.Value * 1000), null => null };
    }

    public static string Complaint(NumberText number) =>
        $"which may be {number.Value} or {Math.Round(number.Value * 1000)}. "
        + "Write it without a mark between thousands, or with a fourth decimal.";
}
