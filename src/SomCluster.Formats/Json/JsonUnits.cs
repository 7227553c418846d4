using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Reads the loads and times that stops and vehicles share, and remembers what they reveal.</summary>
/// <param name="hour">The units of time in an hour.</param>
internal sealed partial class JsonUnits(double hour = JsonUnits.Minutes)
{
    public const double Minutes = 60;

    private bool named;

    public double Hour => hour;

    /// <summary>
    /// The kinds of load: those that 'loads' declares, or else those of the first demand or capacity.
    /// </summary>
    public string[] LoadNames { get; private set; } = [];

    public int ClockTimesSeen { get; private set; }

    public void DeclareLoads(JsonPart part)
    {
        var json = part.Open();
        json.Expect(JsonTokenType.StartArray, "a list of names");
        while (json.NextItem())
        {
            var name = json.Text();
            LoadNames = LoadNames.Contains(name) ? throw json.Error($"'loads' names {InputFile.Quote(name)} twice.")
                : LoadNames.Length == Limits.LoadKinds ? throw TooManyKinds(json)
                : [.. LoadNames, name];
        }

        named = LoadNames.Length > 0;
    }

    public double[] Loads(JsonPart part, double absent)
    {
        var json = part.Open();
        return Loads(ref json, absent);
    }

    /// <summary>A number, or a list with one for each kind of load.</summary>
    /// <param name="json">At the value.</param>
    /// <param name="absent">What null in a list stands for.</param>
    public double[] Loads(ref JsonCursor json, double absent)
    {
        double[] loads = json.Kind switch
        {
            JsonTokenType.Number => [json.Amount()],
            JsonTokenType.StartArray => [],
            _ => throw json.Expected("a number, or a list with one for each kind of load,"),
        };
        for (var listed = loads.Length == 0; listed && json.NextItem();)
        {
            loads = loads.Length == Limits.LoadKinds
                ? throw TooManyKinds(json)
                : [.. loads, json.Kind == JsonTokenType.Null ? absent : json.Amount()];
        }

        if (LoadNames.Length == 0)
        {
            LoadNames = ProblemBuilder.DefaultLoadNames(loads.Length);
        }

        var source = named ? "'loads' names" : "the first demand has";
        return loads.Length == LoadNames.Length ? loads : throw json.Error($"'{json.Key}' needs a number for each kind "
            + $"of load. It has {loads.Length}, and {source} {LoadNames.Length}.");
    }

    /// <summary>A number, or a time on the clock as minutes after midnight.</summary>
    public double Time(ref JsonCursor json)
    {
        if (json.Kind == JsonTokenType.Number)
        {
            return json.Amount();
        }

        if (json.Kind != JsonTokenType.String || Clock().Match(json.Text()) is not { Success: true } clock)
        {
            throw json.Expected("a number, or a time like \"08:30\" or \"17:45\",");
        }

        if (hour != Minutes)
        {
            throw json.Error($"A time on the clock counts minutes, but 'hour' is {hour}. Write times as numbers.");
        }

        ClockTimesSeen++;
        double Part(int group) => int.Parse($"0{clock.Groups[group].Value}", CultureInfo.InvariantCulture);
        return 60 * Part(1) + Part(2) + Part(3) / 60;
    }

    private static InputException TooManyKinds(in JsonCursor json) =>
        json.Error($"There may be at most {Limits.LoadKinds} kinds of load.");

    [GeneratedRegex(@"\A([0-9]{1,3}):([0-5][0-9])(?::([0-5][0-9]))?\z")]
    private static partial Regex Clock();
}
