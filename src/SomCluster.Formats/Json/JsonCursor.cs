using System.Text;
using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Walks a <see cref="JsonPart"/> without building a tree, and words what is wrong with its line.</summary>
internal ref struct JsonCursor
{
    public static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = Limits.JsonDepth,
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>Where the bits for the keys that were not null begin, in a record of the keys seen.</summary>
    private const int Valued = 32;

    private readonly JsonPart part;
    private Utf8JsonReader reader;

    public JsonCursor(JsonPart part)
    {
        this.part = part;
        reader = new Utf8JsonReader(part.Text.Span[part.Start..part.End], Options);
        reader.Read();
    }

    /// <summary>The key that was read last, for messages.</summary>
    public string Key { get; set; } = "";

    public readonly JsonTokenType Kind => reader.TokenType;

    /// <summary>Where the current value begins in the whole text.</summary>
    public readonly int Offset => part.Start + (int)reader.TokenStartIndex;

    public readonly InputException Error(string message) => part.ErrorAt(Offset, message);

    public readonly InputException ErrorAt(int offset, string message) => part.ErrorAt(offset, message);

    /// <summary>Whether <see cref="NextKey(string[], string, ref ulong)"/> has met this key with a value.</summary>
    public static bool Saw(string[] known, ulong seen, string key) =>
        Array.IndexOf(known, key) is >= 0 and var index && (seen >> (Valued + index) & 1) != 0;

    public readonly void Expect(JsonTokenType kind, string what)
    {
        if (Kind != kind)
        {
            throw Expected(what);
        }
    }

    /// <summary>Moves to a list's next item.</summary>
    public bool NextItem() => reader.Read() && Kind != JsonTokenType.EndArray;

    /// <summary>Moves to the value of an object's next key, whatever it is called.</summary>
    public bool NextKey()
    {
        if (!reader.Read() || Kind == JsonTokenType.EndObject)
        {
            return false;
        }

        Key = Unescaped();
        return reader.Read();
    }

    /// <summary>Moves to the next value that is not null. A key that is unknown or repeated is refused.</summary>
    /// <param name="known">The keys that the object may have: 32 at most.</param>
    /// <param name="owner">What the object is, for messages.</param>
    /// <param name="seen">The keys met so far; 0 at the object's start.</param>
    public bool NextKey(string[] known, string owner, ref ulong seen)
    {
        while (NextKey())
        {
            var index = Array.IndexOf(known, Key);
            if (index < 0)
            {
                throw Error($"{InputFile.Quote(Key)} is not a key of {owner}. "
                    + $"The nearest known key is '{JsonVocabulary.Nearest(Key, known)}'.");
            }

            seen = (seen >> index & 1) == 0 ? seen | 1UL << index : throw Error($"'{Key}' appears twice in {owner}.");
            if (Kind != JsonTokenType.Null)
            {
                seen |= 1UL << (Valued + index);
                return true;
            }
        }

        return false;
    }

    /// <summary>Passes over the current object, and returns the values of its keys to be read later.</summary>
    public Dictionary<string, JsonPart> Parts(string[] known, string owner)
    {
        var parts = new Dictionary<string, JsonPart>();
        for (var seen = 0UL; NextKey(known, owner, ref seen);)
        {
            parts[Key] = Take();
        }

        return parts;
    }

    /// <summary>Passes over the current value, and returns it to be read later.</summary>
    public JsonPart Take()
    {
        var start = Offset;
        reader.Skip();
        return part with { Start = start, End = part.Start + (int)reader.BytesConsumed, Key = Key };
    }

    public double Number() =>
        Kind == JsonTokenType.Number && reader.TryGetDouble(out var value) && double.IsFinite(value)
            ? value
            : throw Expected("a number");

    public double Amount() => Number() is >= 0 and var value ? value : throw Expected("a number of 0 or more");

    public double Positive() => Number() is > 0 and var value ? value : throw Expected("a number above 0");

    public int Priority() => Number() is >= 0 and <= Limits.Priority and var value && double.IsInteger(value)
        ? (int)value
        : throw Expected($"a whole number from 0 to {Limits.Priority:N0}");

    public int Count(int least) => Number() is var value && double.IsInteger(value) && value >= least
        ? (int)Math.Min(value, int.MaxValue)
        : throw Expected($"a whole number of {least} or more");

    public readonly bool Flag() => Kind is JsonTokenType.True or JsonTokenType.False
        ? Kind == JsonTokenType.True
        : throw Expected("true or false");

    /// <summary>A string, or a number as it is written, since ids come as either.</summary>
    public string Text() => Kind switch
    {
        JsonTokenType.String => Unescaped(),
        JsonTokenType.Number => Encoding.UTF8.GetString(reader.ValueSpan),
        _ => throw Expected("a string"),
    };

    /// <summary>A list of what <see cref="Text"/> reads, or one alone.</summary>
    public string[] Names()
    {
        var names = new List<string>();
        for (var listed = Kind == JsonTokenType.StartArray; listed ? NextItem() : names.Count == 0;)
        {
            names.Add(Text());
        }

        return [.. names];
    }

    public T Choice<T>(IReadOnlyDictionary<string, T> choices) =>
        Kind == JsonTokenType.String && choices.TryGetValue(Text().ToLowerInvariant(), out var choice)
            ? choice
            : throw Expected($"one of {string.Join(", ", choices.Keys)}");

    public readonly InputException Expected(string what)
    {
        var found = Kind switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => $"the string {InputFile.Quote(Encoding.UTF8.GetString(reader.ValueSpan))}",
            _ => InputFile.Quote(Encoding.UTF8.GetString(reader.ValueSpan)),
        };
        return Error($"Expected {what}{(Key == "" ? "" : $" for {InputFile.Quote(Key)}")}, but found {found}.");
    }

    private string Unescaped()
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Error("A string is not valid Unicode. Save the text as UTF-8.");
        }
    }
}
