namespace SomCluster.Formats.Sheets;

/// <summary>Gives the words of a heading their senses, whatever their language. The words are in Lexicon.txt.</summary>
internal static class Lexicon
{
    private const int LongestPhrase = 4;
    private const int LongestCompound = 40;

    /// <summary>Plurals, inflections and the links in compounds. A short word takes only the first.</summary>
    private static readonly string[] Endings = ["s", "e", "n", "es", "en", "er", "a", "as"];

    private static readonly Dictionary<string, string[]> Senses = Load();

    /// <summary>Joins phrases such as "not before", and takes compounds such as "Lieferzeitfenster" apart.</summary>
    /// <param name="words">Folded words.</param>
    public static List<Term> Terms(IReadOnlyList<string> words)
    {
        var terms = new List<Term>();
        for (var at = 0; at < words.Count;)
        {
            string Phrase(int length) => string.Concat(words.Skip(at).Take(length));
            var length = Enumerable.Range(1, Math.Min(LongestPhrase, words.Count - at))
                .LastOrDefault(length => Phrase(length).Length > 3 && Knows(Phrase(length)), 1);
            var word = Phrase(length);
            terms.AddRange((Parts(word) ?? [word]).Select(part => new Term(part, SensesOf(part))));
            at += length;
        }

        return terms;
    }

    public static string[] SensesOf(string word) =>
    [
        .. Senses.GetValueOrDefault(word, []),
        .. Units.Senses(word),
        .. word is [>= '0' and <= '9'] ? ["nth"] : Array.Empty<string>(),
    ];

    private static bool Knows(string word) => Senses.ContainsKey(word) || Units.Canonical(word) is not null;

    /// <summary>The known words that make up this one, the longest first, or null. Each may have an ending.</summary>
    private static List<string>? Parts(string word)
    {
        if (word.Length > LongestCompound)
        {
            return null;
        }

        var tails = new List<string>?[word.Length + 1];
        tails[^1] = [];
        for (var from = word.Length - 1; from >= 0; from--)
        {
            for (var to = word.Length; to > from && tails[from] is null; to--)
            {
                var part = word[from..to];
                if (!Knows(part) || (part.Length < word.Length && part is [<= 'z' and not ('x' or 'y')]))
                {
                    continue;
                }

                var rest = tails[to] ?? Endings.Take(part.Length > 4 ? Endings.Length : 1)
                    .Where(ending => word.AsSpan(to).StartsWith(ending))
                    .Select(ending => tails[to + ending.Length]).FirstOrDefault(tail => tail is not null);
                tails[from] = rest is null ? null : [part, .. rest];
            }
        }

        // Short words alone make up too much by chance, as "do" and "se" might.
        return tails[0] is { } parts && (parts.Count == 1 || parts.Any(part => part.Length > 2 || part[0] > 'z'
            || part is "tw" or "id")) ? parts : null;
    }

    private static Dictionary<string, string[]> Load()
    {
        using var text = new StreamReader(typeof(Lexicon).Assembly.GetManifestResourceStream("Lexicon.txt")!);
        var known = new Dictionary<string, string[]>();
        while (text.ReadLine() is { } line)
        {
            if (!line.StartsWith('#') && line.Split(": ") is [var left, var right])
            {
                var senses = left.Split(' ');
                foreach (var word in Heading.Fold($"{senses[0]} {right}").Split(' '))
                {
                    known[word] = known.TryGetValue(word, out var others) ? [.. others, .. senses] : senses;
                }
            }
        }

        return known;
    }
}
