using System.Text;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>A TSPLIB file cut into its keys and sections, which may stand in any order.</summary>
internal sealed class TsplibDocument
{
    private readonly Dictionary<string, (string Value, int Line)> keys = [];
    private readonly Dictionary<string, TsplibSection> sections = [];

    /// <param name="text">The file as UTF-8.</param>
    /// <param name="fileName">Its name, for messages.</param>
    /// <param name="refusal">Why a keyword cannot be read, or null for one that can.</param>
    public TsplibDocument(ReadOnlyMemory<byte> text, string fileName, Func<string, string?> refusal)
    {
        FileName = fileName;
        text = LineReader.WithPlainSpaces(text);
        var reader = new LineReader(text.Span, fileName);
        TsplibSection? section = null;
        var (bodyStart, previous) = (0, "");
        while (reader.NextLine())
        {
            if (section is not null && !IsKeywordLine(reader.Rest))
            {
                section.Body = text[bodyStart..reader.Offset];
                section.Rows += reader.Rest.SequenceEqual("-1"u8) ? 0 : 1;
                continue;
            }

            var (keyword, value) = Split(reader.RestText);
            if (keyword == "EOF")
            {
                RefuseMore(ref reader);
                return;
            }

            if (refusal(keyword) is { } why)
            {
                throw reader.Error(previous == "COMMENT" && reader.Rest.IndexOfAny(":_"u8) < 0
                    ? $"Expected a keyword, but found {InputFile.Quote(reader.RestText)}. "
                        + "Each line of a comment must begin with COMMENT."
                    : why);
            }

            section = Add(keyword, value, reader);
            (bodyStart, previous) = (reader.Offset, keyword);
        }
    }

    public string FileName { get; }

    public string? Text(string key) => keys.TryGetValue(key, out var entry) ? entry.Value : null;

    /// <summary>The value's first word in capitals, since files add remarks after it.</summary>
    public string? Word(string key) =>
        Text(key)?.Split([' ', '\t', '('])[0].ToUpperInvariant() is { Length: > 0 } word ? word : null;

    /// <summary>The value as numbers, none of them negative. Empty when the key is absent.</summary>
    public double[] Numbers(string key)
    {
        if (!keys.TryGetValue(key, out var entry))
        {
            return [];
        }

        var reader = new LineReader(Encoding.UTF8.GetBytes(entry.Value), FileName, entry.Line - 1);
        var numbers = new List<double>();
        while (reader.SeekWord())
        {
            numbers.Add(reader.Number(key));
        }

        return numbers.Count == 0 ? throw Error(key, $"{key} has no value.")
            : numbers.Min() < 0 ? throw Error(key, $"{key} must not be negative.")
            : [.. numbers];
    }

    public double? Number(string key) => Numbers(key) switch
    {
        [] => null,
        [var number] => number,
        _ => throw Error(key, $"{key} must be one number, not {InputFile.Quote(keys[key].Value)}."),
    };

    /// <summary>A count, which is never used before rows have borne it out.</summary>
    public double? Count(string key) => Number(key) is not { } count ? null
        : count >= 1 && double.IsInteger(count) ? count
        : throw Error(key, $"{key} must be a whole number of 1 or more, not {InputFile.Quote(keys[key].Value)}.");

    public TsplibSection? Section(string name) => sections.GetValueOrDefault(name);

    /// <summary>The section that gives a key's value row by row. A file may have one or the other.</summary>
    public TsplibSection? SectionFor(string key) => Section($"{key}_SECTION") is not { } section ? null
        : keys.ContainsKey(key) ? throw section.Error($"The file has both {key} and {section.Name}. Remove one.")
        : section;

    /// <summary>An error at the key's line, or in the file as a whole when the key is absent.</summary>
    public InputException Error(string key, string message) =>
        InputFile.Error(FileName, keys.GetValueOrDefault(key).Line, message);

    /// <summary>Among a section's rows, tells a keyword from a row that is wrong or starts with "inf".</summary>
    private static bool IsKeywordLine(ReadOnlySpan<byte> line)
    {
        if (!char.IsAsciiLetter((char)line[0]))
        {
            return false;
        }

        var word = line.IndexOfAny(" \t:"u8) is >= 0 and var end ? line[..end] : line;
        return line.Contains((byte)':')
            || word.Contains((byte)'_')
            || Ascii.EqualsIgnoreCase(word, "EOF"u8)
            || (word.Length > 3 && !word.ContainsAnyExceptInRange((byte)'A', (byte)'Z') && word is not [(byte)'I', ..]);
    }

    private static (string Keyword, string Value) Split(string line)
    {
        var end = line.IndexOfAny([' ', '\t', ':', '=']) is > 0 and var found ? found : line.Length;
        var value = line[end..].TrimStart().TrimStart(':', '=').Trim();
        if (value is ['"', .., '"'] or ['\'', .., '\''])
        {
            value = value[1..^1].Trim();
        }

        return (line[..end].ToUpperInvariant(), value);
    }

    private static void RefuseMore(ref LineReader reader)
    {
        while (reader.NextLine())
        {
            if (!Ascii.EqualsIgnoreCase(reader.Rest, "EOF"u8))
            {
                throw reader.Error($"The file goes on after EOF, with {InputFile.Quote(reader.RestText)}. "
                    + "Remove that, or move EOF to the end.");
            }
        }
    }

    private TsplibSection? Add(string keyword, string value, in LineReader reader)
    {
        if (keyword.EndsWith("_SECTION", StringComparison.Ordinal))
        {
            var section = new TsplibSection(FileName, keyword, reader.Line);
            return value.Length > 0 ? throw reader.Error($"The rows of {keyword} must start on the next line.")
                : sections.TryAdd(keyword, section) ? section
                : throw reader.Error($"{keyword} appears twice, here and on line {sections[keyword].Line}.");
        }

        if (!keys.TryAdd(keyword, (value, reader.Line)) && keyword != "COMMENT" && keys[keyword].Value != value)
        {
            throw reader.Error($"{keyword} has two values, here and on line {keys[keyword].Line}. Remove one.");
        }

        return null;
    }
}
