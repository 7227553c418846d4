namespace SomCluster.Formats.Files;

/// <summary>Finds what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;

    /// <summary>The known word that the fewest edits lead to, whatever the case.</summary>
    public static string Nearest(string word, IEnumerable<string> known)
    {
        var written = word[..Math.Min(word.Length, LongestCompared)].ToUpperInvariant();
        return known.MinBy(candidate => Unlikeness(written, candidate.ToUpperInvariant())) ?? "";
    }

    /// <summary>
    /// Edits for each letter, and fewer where one word holds the other, as "vehicles" does "vehicle".
    /// </summary>
    private static double Unlikeness(string a, string b)
    {
        var share = Edits(a, b) / (double)Math.Max(1, Math.Max(a.Length, b.Length));
        var nested = Math.Min(a.Length, b.Length) > 2
            && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal));
        return nested ? share / 2 : share;
    }

    private static int Edits(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var column = 1; column < row.Length; column++)
            {
                var replaced = diagonal + (letter == b[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(replaced, Math.Min(row[column], row[column - 1]) + 1);
            }
        }

        return row[^1];
    }
}
