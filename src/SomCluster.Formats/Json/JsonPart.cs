using System.Text;
using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>
/// One value in a text that is known to be well-formed JSON, so that values can be read in any order.
/// </summary>
/// <param name="Text">The whole text.</param>
/// <param name="FileName">Its name, for messages.</param>
/// <param name="Start">Where the value begins.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Key">The key that it stands under.</param>
internal readonly record struct JsonPart(ReadOnlyMemory<byte> Text, string FileName, int Start, int End, string Key)
{
    /// <exception cref="InputException">The text is not JSON, or is nested too deeply.</exception>
    public static JsonPart Whole(ReadOnlyMemory<byte> text, string fileName)
    {
        var start = text.Span.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        var reader = new Utf8JsonReader(text.Span[start..], JsonCursor.Options);
        try
        {
            while (reader.Read())
            {
            }
        }
        catch (JsonException error)
        {
            throw InputFile.Error(fileName, (int)(error.LineNumber ?? -1) + 1, Cause(error, text.Span[start..]));
        }

        return new JsonPart(text, fileName, start, text.Length, "");
    }

    public JsonCursor Open() => new(this) { Key = Key };

    public InputException Error(string message) => ErrorAt(Start, message);

    public InputException ErrorAt(int offset, string message) => InputFile.Error(FileName, LineAt(offset), message);

    public int LineAt(int offset) => Text.Span[..offset].Count((byte)'\n') + 1;

    private static string Cause(JsonException error, ReadOnlySpan<byte> text)
    {
        // Told that more may follow, the reader accepts a text whose only fault is its early end.
        var reader = new Utf8JsonReader(text, isFinalBlock: false, new JsonReaderState(JsonCursor.Options));
        try
        {
            while (reader.Read())
            {
            }

            return "The JSON ends too early. It may be cut short.";
        }
        catch (JsonException)
        {
            var cause = error.Message.Split(" LineNumber:")[0].Where(letter => !char.IsControl(letter));
            return error.Message.Contains("maximum configured depth", StringComparison.Ordinal)
                ? $"The JSON is nested more than the limit of {Limits.JsonDepth} deep."
                : $"This is not valid JSON, at byte {error.BytePositionInLine + 1} of the line. "
                    + string.Concat(cause.Take(120));
        }
    }
}
