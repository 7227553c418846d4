using System.Globalization;
using Calendar = SomCluster.Formats.Sheets.Calendar;
using DayTime = SomCluster.Formats.Sheets.DayTime;

namespace SomCluster.Cli.Options;

/// <summary>An option's text, from wherever it came, and the ways to read it. Each refuses by the source's name.</summary>
/// <param name="Source">What the user wrote it after, such as <c>--seed</c> or <c>SOMCLUSTER_PORT</c>.</param>
/// <param name="Text">The value.</param>
internal sealed record OptionValue(string Source, string Text)
{
    private const double MostSeconds = 1e9;

    public long Whole(long least, long most = long.MaxValue) =>
        long.TryParse(Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value)
            && value >= least && value <= most ? value
        : least == long.MinValue ? throw Refusal("a whole number")
        : most == long.MaxValue ? throw Refusal($"a whole number of at least {least}")
        : throw Refusal($"a whole number from {least} to {most}");

    public int Count(int least, int most = int.MaxValue) => (int)Whole(least, most);

    public double Positive(string wanted = "a number above 0") =>
        Number() is > 0 and <= Limits.Magnitude and var value ? value : throw Refusal(wanted);

    public double Amount(string wanted = "a number of 0 or more") =>
        Number() is >= 0 and <= Limits.Magnitude and var value ? value : throw Refusal(wanted);

    /// <summary>A time in the problem's day.</summary>
    public double Time(Problem problem, Calendar? calendar = null) =>
        DayTime.Read(Text, problem, calendar) ?? throw Refusal(DayTime.Wanted);

    public TimeSpan Seconds() => Number() is >= 0 and <= MostSeconds and var value
        ? TimeSpan.FromSeconds(value)
        : throw Refusal("a number of seconds, such as 10 or 0.5");

    public bool Switch() => Text.ToLowerInvariant() switch
    {
        "true" or "1" or "yes" or "on" => true,
        "false" or "0" or "no" or "off" => false,
        _ => throw Refusal("true or false"),
    };

    /// <summary>The member of that name, in any case.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        var names = Enum.GetNames<T>();
        return names.Contains(Text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(Text, ignoreCase: true)
            : throw Refusal($"{string.Join(", ", names[..^1])} or {names[^1]}".ToLowerInvariant());
    }

    /// <summary>The items of a list with commas between them.</summary>
    public OptionValue[] Items() =>
    [
        .. Text.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(item => this with { Text = item }),
    ];

    public InputException Refusal(string wanted) => new($"{Source} must be {wanted}, not '{Text}'.");

    private double Number() =>
        double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
}
