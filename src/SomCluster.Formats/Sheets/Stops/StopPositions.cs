using System.Text.RegularExpressions;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads where the rows of a sheet are: latitude and longitude, or else x and y.</summary>
internal static partial class StopPositions
{
    public const string Remedy = "A sheet of stops needs latitude and longitude, or x and y, or else --matrix. "
        + $"Name such columns with {ChooseDegrees}. Addresses are not looked up.";

    private const string ChooseDegrees = "--column latitude=HEADING --column longitude=HEADING";
    private const string Missing = "and every row needs its coordinates. Fill them in, or delete the row.";

    public static (double[] X, double[] Y, Metric Metric) Read(Table table, Numbers numbers, bool required)
    {
        if ((table.Find(Role.Latitude), table.Find(Role.Longitude)) is ({ } latitude, { } longitude))
        {
            table.Use(latitude, "the latitude");
            table.Use(longitude, "the longitude");
            return OnEarth(table, row => (
                Degrees(table, row, latitude, table[row, latitude], isLatitude: true),
                Degrees(table, row, longitude, table[row, longitude], isLatitude: false)));
        }

        if ((table.Find(Role.X), table.Find(Role.Y)) is ({ } x, { } y))
        {
            table.Use(x, "x");
            table.Use(y, "y");
            double[] Column(Heading column) => [.. table.Rows.Select(row =>
                table[row, column].IsEmpty ? throw table.Error(row, column, Missing) : numbers.Read(row, column))];
            return (Column(x), Column(y), Metric.Euclidean);
        }

        var both = table.Find(Role.Position)
            ?? table.Unused.FirstOrDefault(column => table.Sample(column).DefaultIfEmpty("").All(PlainPair().IsMatch));
        if (both is not null)
        {
            table.Use(both, "the latitude and then the longitude");
            return OnEarth(table, row => Pair(table, row, both));
        }

        return required
            ? throw table.Error($"No column holds coordinates. {Remedy}")
            : ([], [], Metric.Euclidean);
    }

    /// <summary>Whether a row has a cell as a map program copies it, which needs no particular heading.</summary>
    public static bool HasPair(Sheet sheet, int row) =>
        row < sheet.RowCount && sheet.Filled(row).Any(column => PlainPair().IsMatch(sheet[row, column]));

    /// <summary>
    /// Warns of points on a plane that may be degrees, and refuses those that can hardly be anything else.
    /// </summary>
    public static void CheckForDegrees(Table table, ProblemData data)
    {
        Heading? Read(Role role) =>
            table.Headings.Except(table.Unused).FirstOrDefault(each => table.RoleOf(each) == role);
        if (!Cautions.MayBeDegrees(data) || (Read(Role.X), Read(Role.Y)) is not ({ } x, { } y) || table.IsChosen(x))
        {
            return;
        }

        var (east, north) = data.Y.Any(value => Math.Abs(value) > 90) ? (y, x) : (x, y);
        var remedy = $"pass {table.Remedy("longitude", east)} {table.Remedy("latitude", north)}";
        var spread = Math.Max(data.X.Max() - data.X.Min(), data.Y.Max() - data.Y.Min());
        var fine = data.X.Take(100).Count(value => Math.Round(value, 3) != value) > Math.Min(100, data.X.Length) / 2;
        if (fine && spread < Math.Max(1, Math.Max(data.X.Min(Math.Abs), data.Y.Min(Math.Abs)) / 8))
        {
            throw table.Error($"The columns {x} and {y} look like degrees. If they are, {remedy}. "
                + $"For points on a plane, pass {table.Remedy("x", x)}.");
        }

        table.Warn($"{x} and {y} are read as points on a plane. If they are degrees, {remedy}.");
    }

    private static (double[], double[], Metric) OnEarth(Table table, Func<int, (double, double)> position)
    {
        var (latitudes, longitudes) = (new double[table.Count], new double[table.Count]);
        for (var row = 0; row < table.Count; row++)
        {
            (latitudes[row], longitudes[row]) = position(row);
        }

        return (longitudes, latitudes, Metric.GreatCircle);
    }

    private static (double, double) Pair(Table table, int row, Heading column)
    {
        var cell = table[row, column].Trim("()[]").ToString();
        var halves = Halves().Select(pattern => pattern.Split(cell)).FirstOrDefault(parts => parts.Length == 2);
        return halves is null
            ? throw table.Error(row, column, cell.Length == 0 ? Missing : "where a pair like 45.76, 4.83 is expected.")
            : (Degrees(table, row, column, halves[0].Trim(), true), Degrees(table, row, column, halves[1].Trim(), false));
    }

    /// <summary>Degrees have no thousands, so a lone comma is always the decimal mark.</summary>
    public static double Degrees(Table table, int row, Heading column, ReadOnlySpan<char> cell, bool isLatitude)
    {
        var what = isLatitude ? "latitude" : "longitude";
        var degrees = NumberText.Of(cell) is { Unit: "" or "deg" } number
            ? number.Value
            : WithCompass(Heading.Fold(cell), isLatitude ? "ns" : "ew")
                ?? throw table.Error(
                    row, column, cell.IsEmpty ? Blank(table, row, column) : $"where a {what} in degrees is expected.");
        return (isLatitude ? Math.Abs(degrees) <= 90 : degrees is >= -180 and <= 360)
            ? degrees
            : throw table.Error(row, column, $"but a {what} is from {(isLatitude ? "-90 to 90" : "-180 to 180")}. "
                + (Math.Abs(degrees) <= 180 ? "Are the columns swapped?" : "Has it lost its decimal mark?"));
    }

    private static string Blank(Table table, int row, Heading column) =>
        table.Candidates(table.RoleOf(column) ?? Role.Position).Find(other => !table.IsBlank(row, other)) is { } filled
            ? $"{Missing} To read another pair, such as {filled}, pass {ChooseDegrees}."
            : Missing;

    /// <summary>45.76 N, or 45°45'36"N.</summary>
    private static double? WithCompass(string text, string points)
    {
        var match = Compass().Match(text);
        double Part(string name) => NumberText.Of(match.Groups[name].ValueSpan)?.Value ?? 0;
        var signs = match.Groups["sign"].Captures;
        if (!match.Success || signs.Count > 1 || Part("m") >= 60 || Part("s") >= 60)
        {
            return null;
        }

        var size = Part("d") + Part("m") / 60 + Part("s") / 3600;
        var sign = signs.Count == 0 ? points[0] : signs[0].Value[0];
        return sign == points[0] ? size : sign == points[1] || sign == '-' ? -size : null;
    }

    private static Regex[] Halves() => [SemicolonOrSpacedComma(), Comma(), AfterCompass(), Spaces()];

    [GeneratedRegex(@"\A\(?-?[0-9]{1,2}\.[0-9]+, ?-?[0-9]{1,3}\.[0-9]+\)?\z")]
    private static partial Regex PlainPair();

    [GeneratedRegex(@";|,\s")]
    private static partial Regex SemicolonOrSpacedComma();

    [GeneratedRegex(@"(?<=\.[^,]*),")]
    private static partial Regex Comma();

    [GeneratedRegex(@"(?<=[NS])\s+(?=[0-9])")]
    private static partial Regex AfterCompass();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(
        """
        \A(?<sign>[-nsew])?\ ?(?<d>[0-9]{1,3}([.,][0-9]+)?)\ ?
        ([°º]\ ?((?<m>[0-9]{1,2}([.,][0-9]+)?)'\ ?((?<s>[0-9]{1,2}([.,][0-9]+)?)("|''))?)?)?\ ?(?<sign>[nsew])?\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Compass();
}
