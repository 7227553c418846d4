using System.Text;
using System.Text.RegularExpressions;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>A column's heading, taken apart into its words and its unit.</summary>
internal sealed partial class Heading
{
    private const string Accented = "àáâãäåąăçćčďèéêëęěğìíîïıİłñńňòóôõöøőřśšşșťţțùúûüůűýźżž³²";
    private const string Plain = "aaaaaaaacccdeeeeeegiiiiiilnnnooooooorsssstttuuuuuuyzzz32";
    private const int Longest = 200;

    /// <param name="column">Its position, from 0.</param>
    /// <param name="text">The heading as written.</param>
    /// <param name="unit">The unit, where a row of them or the user gives one.</param>
    /// <param name="wording">The words to go by, where they are not those of the text.</param>
    public Heading(int column, string text, string unit = "", string? wording = null)
    {
        (Column, PickupColumn, Text) = (column, column, text);
        Wording = wording ??= text;
        var folded = Fold(WordBreak().Replace(wording[..Math.Min(wording.Length, Longest)], " "));
        var words = WordsOf(Bracket().Replace(folded, " "));
        var last = LastUnit(words);
        var stated = Units.Canonical(unit) ?? Units.In(Bracket().Match(folded).Groups[1].Value) ?? last;
        Words = [.. last is not null && last == stated && words.Count > 1 ? words.SkipLast(1) : words];
        Keys = [string.Concat(WordsOf(folded)), string.Concat(words), string.Concat(Words)];

        var bracketed = Bracket().Matches(folded).SelectMany(bracket => WordsOf(bracket.Value));
        Terms =
        [
            .. TermsOf(words).Select(term => term with { IsAside = IsUnit(term, term.Text == words[^1]) }),
            .. TermsOf(bracketed)
                .Select(term => new Term(term.Text, [.. term.Senses.Except(["min"])]) { IsAside = true }),
        ];
        Unit = stated ?? UnitFor("weight") ?? UnitFor("volume") ?? UnitFor("length") ?? UnitFor("time") ?? "";
    }

    public int Column { get; }

    /// <summary>Where a row holds both ends of a shipment, the column with its pickup's value. -1 is none.</summary>
    public int PickupColumn { get; init; }

    public string Text { get; }

    /// <summary>The text that its words are taken from.</summary>
    public string Wording { get; }

    /// <summary>Its words in lower case, without the unit unless that is all there is.</summary>
    public string[] Words { get; }

    /// <summary>Its letters and digits: all of them, then without brackets, then without the unit as well.</summary>
    public string[] Keys { get; }

    /// <summary>Its words with their senses.</summary>
    public Term[] Terms { get; }

    /// <summary>The unit as <see cref="Units"/> spells it, or empty.</summary>
    public string Unit { get; }

    /// <summary>Which of several it is: 2 for "Opens 2", "second window" or "afternoon from". Else 1.</summary>
    public int Ordinal => Terms.LastOrDefault(term => term.Means("nth"))?.Text switch
    {
        [>= '0' and <= '9' and var digit, ..] => digit - '0',
        null or "first" or "primary" or "erstes" or "am" or "morning" or "vormittag" or "matin" or "manana"
            or "mattina" or "ochtend" or "manha" => 1,
        "third" or "evening" => 3,
        "fourth" => 4,
        _ => 2,
    };

    /// <summary>Whether any of its words has any of these senses.</summary>
    public bool Says(params string[] senses) => Terms.Any(term => term.Means(senses));

    /// <summary>The unit of this measure among its words, as the mile is in "Cost per mile (USD)".</summary>
    public string? UnitFor(string measure) => Terms.Where(term => term.IsAside).Select(term => Units.Canonical(term.Text))
        .LastOrDefault(unit => unit is not null && Units.Measure(unit) == measure);

    /// <summary>Lower case, without accents or full-width forms.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var written in text)
        {
            var letter = char.ToLowerInvariant(Narrow(written));
            if (letter is not (>= '\u0300' and <= '\u036F'))
            {
                folded.Append(letter > 'z' && Accented.IndexOf(letter) is >= 0 and var at ? Plain[at] : letter);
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

    /// <summary>Folded words with their senses. A digit at the end of one, as in "tw2", is a word of its own.</summary>
    public static List<Term> TermsOf(IEnumerable<string> words) => Lexicon.Terms([.. words.SelectMany(word =>
        Lexicon.SensesOf(word).Length > 0 ? [word] : Digits().Split(word).Where(part => part.Length > 0))]);

    public override string ToString() => InputFile.Quote(Text);

    /// <summary>
    /// "min" is minutes at the end of a heading, and a minimum before it. A lone letter may be anything.
    /// </summary>
    private static bool IsUnit(Term term, bool isLast) => Units.Canonical(term.Text) is not null
        && (isLast || (term.Text.Length > 1 && term.Text is not ("min" or "second" or "day")));

    /// <summary>The unit that is a heading's last word, which the "min" of "capacity kg min" is not.</summary>
    private static string? LastUnit(List<string> words)
    {
        static bool IsLoad(string word) => word.Length > 1 && Units.Senses(word) is ["weight" or "volume"];
        return words is [.., var last] && !(last == "min" && words.Any(IsLoad)) ? Units.Canonical(last) : null;
    }

    private static List<string> WordsOf(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"[\p{L}\p{N}]+|#")]
    private static partial Regex Word();

    [GeneratedRegex("([0-9]+)")]
    private static partial Regex Digits();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();
}
