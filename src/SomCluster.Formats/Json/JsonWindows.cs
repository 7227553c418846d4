using System.Text.Json;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Json;

/// <summary>Reads a list of windows, each a pair of times or an object with 'opens' and 'closes'.</summary>
internal static class JsonWindows
{
    private const string Shape = "a list of windows like [[\"08:00\", \"12:00\"], [\"14:00\", \"17:00\"]]";

    public static TimeWindow[] Read(ref JsonCursor json, JsonUnits units)
    {
        var windows = new List<TimeWindow>();
        json.Expect(JsonTokenType.StartArray, Shape);
        while (json.NextItem())
        {
            json.Key = "windows";
            var (offset, wasClock) = (json.Offset, units.ClockTimesSeen);
            var window = json.Kind == JsonTokenType.StartObject ? ReadObject(ref json, units) : ReadPair(ref json, units);

            // On the clock, such a window runs past midnight.
            windows.Add(window.Closes >= window.Opens || units.ClockTimesSeen > wasClock
                ? window
                : throw json.ErrorAt(offset, $"A window closes at {window.Closes}, before it opens at {window.Opens}."));
        }

        var rising = windows.Zip(windows.Skip(1)).All(pair => pair.First.Closes <= pair.Second.Opens);
        return rising || windows.Any(window => window.Closes < window.Opens) ? [.. windows] : Nights.InOrder(windows);
    }

    /// <summary>Refuses an object that says in both ways when it may start.</summary>
    public static void RefuseBoth(in JsonCursor json, string[] known, ulong seen)
    {
        if (JsonCursor.Saw(known, seen, "windows")
            && (JsonCursor.Saw(known, seen, "opens") || JsonCursor.Saw(known, seen, "closes")))
        {
            throw json.Error("Give either 'windows', or 'opens' and 'closes', and not both.");
        }
    }

    private static TimeWindow ReadObject(ref JsonCursor json, JsonUnits units)
    {
        var window = new TimeWindow(0, double.PositiveInfinity);
        for (var seen = 0UL; json.NextKey(JsonVocabulary.WindowKeys, "a window", ref seen);)
        {
            var time = units.Time(ref json);
            window = json.Key == "opens" ? window with { Opens = time } : window with { Closes = time };
        }

        return window;
    }

    private static TimeWindow ReadPair(ref JsonCursor json, JsonUnits units)
    {
        json.Expect(JsonTokenType.StartArray, Shape);
        var times = new List<double?>();
        while (json.NextItem())
        {
            times.Add(json.Kind == JsonTokenType.Null ? null : units.Time(ref json));
        }

        return times is [var opens, var closes]
            ? new TimeWindow(opens ?? 0, closes ?? double.PositiveInfinity)
            : throw json.Error($"A window needs two times, its opening and its closing, and this has {times.Count}.");
    }
}
