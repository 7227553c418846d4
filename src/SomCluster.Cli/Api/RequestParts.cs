using System.Text.Json;

namespace SomCluster.Cli.Api;

/// <summary>A request that is one JSON object of objects: the text of each, without parsing any of them.</summary>
internal sealed class RequestParts
{
    private readonly Dictionary<string, ReadOnlyMemory<byte>> parts = [];
    private readonly string[] keys;

    /// <param name="body">The request.</param>
    /// <param name="keys">The keys that it may have.</param>
    /// <exception cref="InputException">It is no JSON object.</exception>
    public RequestParts(ReadOnlyMemory<byte> body, string[] keys)
    {
        (Whole, this.keys) = (body.Span.StartsWith("\uFEFF"u8) ? body[3..] : body, keys);
        try
        {
            Split();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var place = error is JsonException at ? $"Line {at.LineNumber + 1}: " : "";
            throw new InputException($"The request is not JSON. {place}{error.Message.Split(" LineNumber:")[0]}", error);
        }
    }

    public ReadOnlyMemory<byte> Whole { get; }

    public bool HasKnownKey => keys.Any(parts.ContainsKey);

    /// <summary>The part with this key. A null counts as not set.</summary>
    public ReadOnlyMemory<byte>? this[string key] =>
        parts.TryGetValue(key, out var part) ? part : default(ReadOnlyMemory<byte>?);

    /// <exception cref="InputException">The request has a key that it may not have.</exception>
    public void RefuseOtherKeys()
    {
        if (parts.Keys.Except(keys).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"A request has no key '{unknown}'. Its keys are: {string.Join(", ", keys)}.");
        }
    }

    private void Split()
    {
        var reader = new Utf8JsonReader(Whole.Span, new JsonReaderOptions { MaxDepth = Limits.JsonDepth + 1 });
        if (!Whole.Span.TrimStart(" \t\r\n"u8).StartsWith("{"u8) || !reader.Read())
        {
            throw new InputException("The request must be one JSON object. For other files, use 'solve --cluster'.");
        }

        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = reader.GetString()!;
            reader.Read();
            var (start, kind) = ((int)reader.TokenStartIndex, reader.TokenType);
            reader.Skip();
            if (keys.Contains(key) && kind is not (JsonTokenType.StartObject or JsonTokenType.Null))
            {
                throw new InputException($"The request's '{key}' must be a JSON object.");
            }

            if (kind != JsonTokenType.Null && !parts.TryAdd(key, Whole[start..(int)reader.BytesConsumed]))
            {
                throw new InputException($"The request has '{key}' more than once.");
            }
        }

        // Throws if anything follows the object.
        reader.Read();
    }
}
