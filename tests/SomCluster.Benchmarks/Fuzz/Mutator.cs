using System.Text;
using System.Text.RegularExpressions;

namespace SomCluster.Benchmarks;

/// <summary>Changes an input by bytes, words, numbers, lines and JSON values. Its text is Latin-1, a letter a byte.</summary>
internal sealed partial class Mutator(Random random, byte[][] seeds)
{
    private const int LongestInput = 1 << 18;

    private static readonly string[] Numbers =
    [
        "0", "-0", "1", "-1", "2", "0.5", "1e-320", "1e15", "1e18", "1e308", "-1e308", "1e999", "NaN", "Infinity", "24", "61",
        "90", "181", "255", "65536", "1000000", "99999999", "2147483647", "2147483648", "-2147483648", "4294967295",
        "9223372036854775807", "99999999999999999999999", "1,5", "1.000,5", "007", "",
    ];

    private static readonly string[] Values =
        ["null", "true", "[]", "{}", "\"\"", "[[]]", "[null]", "[{}]", "[0,0]", "[[5,1]]", "\"\\ud800\"", "\"\\u0000\"", "-1"];

    private static readonly string[] Marks =
    [
        "\"", "'", ",", ";", "\t", "\n", "\r", " ", ":", "-", "=", "%", "/", "(", "{", "[", "]", "}", "<", "&", "#", "\\", "\0",
        "\xEF\xBB\xBF", "\xFF\xFE", "\xC2\xA0", "\xC2\xB0", "\xD9\xA3", "\xE2\x80\x93", "\xF0\x9F\x9A\x9A", "\xE9",
    ];

    private readonly string[] texts = [.. seeds.Select(Encoding.Latin1.GetString)];

    public byte[] Mutate(byte[] input)
    {
        var text = Encoding.Latin1.GetString(input);
        do
        {
            text = Change(text);
        }
        while (random.Next(5) < 2 && text.Length < LongestInput);
        return Encoding.Latin1.GetBytes(text[..Math.Min(text.Length, LongestInput)]);
    }

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex("[A-Za-z_]+")]
    private static partial Regex Word();

    [GeneratedRegex(".*\n")]
    private static partial Regex Line();

    [GeneratedRegex("[^,;\t\n]+")]
    private static partial Regex Cell();

    /// <summary>A JSON value with nothing nested in it.</summary>
    [GeneratedRegex(@"""[^""]*""(?!\s*:)|\[[^][{}]*\]|\{[^{}]*\}|-?[0-9.]+")]
    private static partial Regex Value();

    private string Change(string text)
    {
        var at = random.Next(text.Length + 1);
        var end = Math.Min(text.Length, at + 1 + random.Next(1 << random.Next(8)));
        return random.Next(20) switch
        {
            0 => text[..at],
            1 => text[..at] + text[end..],
            2 => text.Insert(at, Any(Marks)),
            3 => text[..at] + (char)random.Next(256) + text[Math.Min(at + 1, text.Length)..],
            4 => text.Insert(at, string.Concat(Enumerable.Repeat(text[at..end], 1 << random.Next(12)))),
            < 10 => Swap(text, Number(), _ => Any(Numbers)),
            10 => Swap(text, Number(), _ => Borrow(Number())),
            < 13 => Swap(text, Word(), _ => Borrow(Word())),
            13 => Swap(text, Line(), line => random.Next(2) == 0 ? "" : line + line),
            14 => Swap(text, Line(), line => line + Borrow(Line())),
            < 17 => Swap(text, Cell(), _ => random.Next(4) == 0 ? "" : Borrow(Cell())),
            17 => Swap(text, Value(), _ => Borrow(Value())),
            _ => Swap(text, Value(), _ => Any(Values)),
        };
    }

    private string Any(string[] choices) => choices[random.Next(choices.Length)];

    private string Borrow(Regex piece) => Find(Any(texts), piece).Value;

    private string Swap(string text, Regex piece, Func<string, string> replace) =>
        Find(text, piece) is { Success: true } found
            ? text[..found.Index] + replace(found.Value) + text[(found.Index + found.Length)..]
            : text;

    /// <summary>A third of the finds are near the top, where headings and counts stand.</summary>
    private Match Find(string text, Regex piece)
    {
        var from = random.Next(Math.Min(text.Length, random.Next(3) == 0 ? 150 : int.MaxValue) + 1);
        return piece.Match(text, from) is { Success: true } found && found.NextMatch() is { Success: true } whole
            ? whole
            : piece.Match(text);
    }
}
