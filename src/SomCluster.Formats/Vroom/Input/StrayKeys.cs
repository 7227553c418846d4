using SomCluster.Formats.Files;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>
/// The keys that are not VROOM's. VROOM passes over them and scripts rely on that, so most only get a warning. One
/// that looks like a rule is refused, since a plan that broke it would pass for right.
/// </summary>
internal sealed class StrayKeys
{
    private readonly HashSet<string> unknown = [];
    private readonly HashSet<string> repeated = [];

    public IEnumerable<string> Warnings
    {
        get
        {
            if (unknown.Count > 0)
            {
                yield return $"These keys are not in VROOM's format, and change nothing: {Listing.Of(unknown, 10)}.";
            }

            if (repeated.Count > 0)
            {
                yield return $"These keys are repeated, and only their first value counts: {Listing.Of(repeated)}.";
            }
        }
    }

    /// <param name="member">The key with its value.</param>
    /// <param name="kind">What the object is.</param>
    /// <param name="absent">The keys that the object may have, and lacks.</param>
    public void Add(JsonPart member, string kind, IEnumerable<string> absent)
    {
        var (key, stem) = (InputFile.Quote(member.Key), Stem(member.Key));
        if (absent.FirstOrDefault(known => known != "description" && Stem(known) == stem) is { } meant)
        {
            throw member.Error($"{key} is not a key of a {kind}, so it would not be kept. Write '{meant}'.");
        }

        if (member.Key is ['m', 'a', 'x', '_', ..] or ['m', 'i', 'n', '_', ..])
        {
            throw member.Error($"{key} is not a limit that a {kind} can have, so it would not be kept. Remove it.");
        }

        unknown.Add($"{key} ({kind})");
    }

    public void AddRepeated(JsonPart member, string kind) => repeated.Add($"'{member.Key}' ({kind})");

    /// <summary>What 'time_windows', 'time_window' and 'timeWindows' have in common.</summary>
    private static string Stem(string key) => string.Concat(key.Where(char.IsLetter)).ToLowerInvariant().TrimEnd('s');
}
