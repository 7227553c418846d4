namespace SomCluster.Formats.Sheets;

/// <summary>The ways to say one role in a heading.</summary>
/// <param name="role">The role.</param>
/// <param name="holds">What the cells of such a column look like.</param>
/// <param name="phrases">
/// Parted by commas. Each lists the senses that the heading's words must have, in any order; a bar parts senses of
/// which one will do. A star admits any other words, and a question mark makes the phrase doubtful.
/// </param>
/// <param name="beside">The senses of other words that may stand beside a phrase without changing it.</param>
internal sealed class Wording(Role role, Content holds, string phrases, string beside = "")
{
    /// <summary>A heading that is known letter for letter outweighs any that is pieced together.</summary>
    private const int SpelledWeight = 1000;

    private readonly string[] harmless = ["filler", .. beside.Split(' ')];
    private readonly Phrase[] all = [.. phrases.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(Phrase.Of)];
    private string[] keys = [];

    public Role Role => role;

    /// <summary>Headings that count only as a whole, the best first, written as <see cref="Heading.Keys"/>.</summary>
    public static Wording Spelled(Role role, string keys, Content holds = Content.Any) =>
        new(role, holds, "") { keys = keys.Split(' ') };

    /// <summary>The best way in which the heading says this, or null.</summary>
    /// <param name="heading">The heading.</param>
    /// <param name="noise">The senses of words that may be passed over, at the price of a doubt.</param>
    /// <param name="rank">The rank of the first phrase.</param>
    public Meaning? Match(Heading heading, string[] noise, int rank)
    {
        // "Delivery (kg)" and "Stop minutes" are not the names that they would be without their units.
        foreach (var key in heading.Keys.Take(heading.Unit.Length > 0 && role is Role.Id or Role.Name ? 1 : 3))
        {
            if (Array.FindIndex(keys, known => known.AsSpan().TrimEnd('?').SequenceEqual(key)) is >= 0 and var at)
            {
                return new Meaning(role, holds, rank + at, keys[at].EndsWith('?'), SpelledWeight);
            }
        }

        Meaning? best = null;
        for (var at = 0; at < all.Length; at++)
        {
            if (all[at].Others(heading) is not { } others)
            {
                continue;
            }

            // A word that may be a mere filler, as "de" may, is weak evidence.
            var fillers = heading.Terms.Except(others).Count(term => term.Means("filler"));
            others.RemoveAll(term => (term.IsAside && Suits(term)) || term.Means(harmless));
            var strangers = others.Count(term => !term.Means(noise) || !Suits(term));
            var weight = 10 * all[at].Words.Length - others.Count - fillers - 4 * strangers;
            if ((strangers == 0 || all[at].IsOpen) && (best is null || weight > best.Weight))
            {
                // A lone "a" is "to" above times of day, and mere algebra above numbers.
                var isWeak = heading.Terms is [var only] && only.Means("weak");
                var fits = isWeak && role is Role.Opens or Role.Closes ? Content.Clocks : holds;
                best = new Meaning(role, fits, rank + at, all[at].IsDoubtful || others.Count > 0 || isWeak, weight);
            }
        }

        return best;
    }

    /// <summary>A time is not in kilograms, nor for each pallet, and a load or a count is no time.</summary>
    private bool Suits(Term term) => holds == Content.Any
        || ((holds & (Content.Clocks | Content.Spans)) == 0
            ? !term.Means("timespan")
            : !term.IsAside || Units.Canonical(term.Text) is not { } unit || Units.Measure(unit) == "time");

    private sealed record Phrase(string[][] Words, bool IsOpen, bool IsDoubtful)
    {
        public static Phrase Of(string text) => new(
            [.. text.TrimEnd('?', '*', ' ').Split(' ').Select(word => word.Split('|'))],
            text.Contains('*'),
            text.Contains('?'));

        /// <summary>The heading's words that are not this phrase's, or null when it lacks one that is.</summary>
        public List<Term>? Others(Heading heading)
        {
            if (!heading.Says(Words[0]))
            {
                return null;
            }

            List<Term> others = [.. heading.Terms];
            foreach (var senses in Words)
            {
                if (others.Find(term => term.Means(senses)) is not { } word)
                {
                    return null;
                }

                others.Remove(word);
            }

            return others;
        }
    }
}
