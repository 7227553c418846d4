using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace SomCluster.Formats.Json;

/// <summary>How JSON is written: accents as they are, markup escaped, and a piece at a time.</summary>
internal static class JsonOutput
{
    private const int MostPendingBytes = 1 << 16;

    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);

    /// <summary>Writes one document and a line's end, and leaves the stream open.</summary>
    public static void Write(Stream stream, bool indented, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(stream, new() { Indented = indented, Encoder = Encoder, NewLine = "\n" }))
        {
            write(json);
        }

        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    /// <summary>
    /// Writes a list of objects, flushing as it goes so that a million of them need no more memory than ten.
    /// </summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
            json.FlushWhenFull();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string key, IEnumerable<string> items)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteFigure(this Utf8JsonWriter json, string key, double value)
    {
        json.WritePropertyName(key);
        json.WriteFigure(value);
    }

    /// <summary>Writes a number, or null for the infinity that JSON lacks.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void WriteFigures(this Utf8JsonWriter json, ReadOnlySpan<double> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteFigure(value);
        }

        json.WriteEndArray();
    }

    public static void WriteLoads(this Utf8JsonWriter json, string key, ProblemData data, IReadOnlyList<double> loads)
    {
        json.WriteStartObject(key);
        foreach (var (name, load) in data.LoadNames.Zip(loads))
        {
            json.WriteFigure(name, load);
        }

        json.WriteEndObject();
    }

    /// <summary>Writes a place's carried columns as 'data', if the problem has any.</summary>
    public static void WriteCarried(this Utf8JsonWriter json, ProblemData data, int place)
    {
        if (data.Carried.Length == 0)
        {
            return;
        }

        json.WriteStartObject("data");
        for (var column = 0; column < data.Carried.Length; column++)
        {
            json.WriteString(data.CarriedNames[column], data.Carried[column][place]);
        }

        json.WriteEndObject();
    }

    public static void FlushWhenFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending > MostPendingBytes)
        {
            json.Flush();
        }
    }
}
