using System.Text.Json;

namespace SomCluster.Formats.Json;

/// <summary>Writes the keys of a JSON problem, each only where it has something to say.</summary>
internal static class JsonKeys
{
    public static void WriteUnless(this Utf8JsonWriter json, string key, double value, double usual)
    {
        if (value != usual)
        {
            json.WriteNumber(key, value);
        }
    }

    public static void WriteUnless(this Utf8JsonWriter json, string key, string value, string usual)
    {
        if (value != usual)
        {
            json.WriteString(key, value);
        }
    }

    public static void WriteIf(this Utf8JsonWriter json, string key, bool value)
    {
        if (value)
        {
            json.WriteBoolean(key, true);
        }
    }

    public static void WriteNames(this Utf8JsonWriter json, string key, IReadOnlyList<string> names)
    {
        if (names.Count > 0)
        {
            json.WriteStrings(key, names);
        }
    }

    /// <summary>A number where there is one kind of load, and a list where there are more.</summary>
    public static void WriteLoads(this Utf8JsonWriter json, string key, int kinds, Func<int, double> load)
    {
        if (kinds == 1)
        {
            json.WriteFigure(key, load(0));
        }
        else if (kinds > 1)
        {
            json.WritePropertyName(key);
            json.WriteFigures([.. Enumerable.Range(0, kinds).Select(load)]);
        }
    }

    public static void WriteWindows(this Utf8JsonWriter json, IReadOnlyList<TimeWindow> windows)
    {
        if (windows.Count == 0)
        {
            return;
        }

        json.WriteStartArray("windows");
        foreach (var window in windows)
        {
            json.WriteFigures([window.Opens, window.Closes]);
        }

        json.WriteEndArray();
    }
}
