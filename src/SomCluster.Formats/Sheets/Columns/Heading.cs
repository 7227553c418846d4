using System.Text;
using System.Text.RegularExpressions;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>A column's heading, taken apart so that case, accents, punctuation and a unit do not hide its name.</summary>
internal sealed partial class Heading
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüý³²";
    private const string Plain = "aaaaaaceeeeiiiinoooooouuuuy32";
    private const int Longest = 200;

    /// <param name="column">Its position, from 0.</param>
    /// <param name="text">The heading as written.</param>
    /// <param name="unitBelow">The unit, where the sheet has a row of them.</param>
    public Heading(int column, string text, string unitBelow = "")
    {
        Column = column;
        Text = text;
        var folded = Fold(WordBreak().Replace(text[..Math.Min(text.Length, Longest)], " "));
        var words = WordsOf(Bracket().Replace(folded, " "));
        var last = words.Count > 0 ? Units.Canonical(words[^1]) : null;
        Unit = Units.Canonical(unitBelow) ?? Units.Canonical(Bracket().Match(folded).Groups[1].Value) ?? last ?? "";
        Words = [.. last is not null && last == Unit && words.Count > 1 ? words.SkipLast(1) : words];
        Keys = [string.Concat(WordsOf(folded)), string.Concat(words), string.Concat(Words)];
    }

    public int Column { get; }

    public string Text { get; }

    /// <summary>Its words in lower case, without the unit unless that is all there is.</summary>
    public string[] Words { get; }

    /// <summary>Its letters and digits: all of them, then without brackets, then without the unit as well.</summary>
    public string[] Keys { get; }

    /// <summary>The unit as <see cref="Units"/> spells it, or empty.</summary>
    public string Unit { get; }

    /// <summary>Lower case, without accents or full-width forms.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var written in text)
        {
            var letter = char.ToLowerInvariant(Narrow(written));
            if (letter is not (>= '\u0300' and <= '\u036F'))
            {
                folded.Append(Accented.IndexOf(letter) is >= 0 and var at ? Plain[at] : letter);
            }
        }

        return folded.ToString();
    }

    /// <summary>The ASCII form of a full-width character, a typographic minus or an unusual space.</summary>
    public static char Narrow(char letter) => letter switch
    {
        < '\u0080' => letter,
        >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
        '\u2212' or '\u2013' or '\u2014' => '-',
        '\u2019' or '\u2032' => '\'',
        '\u201D' or '\u2033' => '"',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    };

    public override string ToString() => InputFile.Quote(Text);

    private static List<string> WordsOf(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"[\p{L}\p{N}]+|#")]
    private static partial Regex Word();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();
}
