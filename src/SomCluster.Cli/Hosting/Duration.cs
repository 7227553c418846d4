using System.Globalization;
using System.Text.RegularExpressions;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Hosting;

/// <summary>A length of time as an operator writes it: 30d, 1h30m, 2 weeks.</summary>
internal static partial class Duration
{
    /// <summary>A century, which is as good as for ever and can still be taken from today's date.</summary>
    private const double MostSeconds = 100 * 365.25 * 86_400;

    /// <summary>A number alone is refused, since a wrong guess at its unit would delete jobs.</summary>
    public static TimeSpan Read(OptionValue value)
    {
        var parts = Parts().Match(value.Text).Groups;
        var seconds = parts["count"].Captures.Zip(parts["unit"].Captures)
            .Sum(part => double.Parse(part.First.Value, CultureInfo.InvariantCulture) * Seconds(part.Second.Value));
        return seconds >= 1
            ? TimeSpan.FromSeconds(Math.Min(seconds, MostSeconds))
            : throw value.Refusal("a time of at least a second with its unit, such as 90s, 15m, 12h, 30d or 8w");
    }

    /// <summary>Some tools mean months by a capital M, so it is not taken for minutes.</summary>
    private static double Seconds(string unit) => (unit == "M" ? unit : unit.ToLowerInvariant()) switch
    {
        "s" or "sec" or "second" or "seconds" => 1,
        "m" or "min" or "minute" or "minutes" => 60,
        "h" or "hour" or "hours" => 3600,
        "d" or "day" or "days" => 86_400,
        "w" or "week" or "weeks" => 7 * 86_400,
        _ => double.NaN,
    };

    [GeneratedRegex(@"^ *((?<count>[0-9]+(\.[0-9]+)?) *(?<unit>[A-Za-z]+) *)+$")]
    private static partial Regex Parts();
}
