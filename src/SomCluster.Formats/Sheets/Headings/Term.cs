namespace SomCluster.Formats.Sheets;

/// <summary>One word of a heading.</summary>
/// <param name="Text">The word, folded.</param>
/// <param name="Senses">All that it may mean: "nombre" is a name or a count. None when the word is not known.</param>
internal sealed record Term(string Text, string[] Senses)
{
    /// <summary>Whether a heading means the same without it, as with a unit or what stands in brackets.</summary>
    public bool IsAside { get; init; }

    public bool Means(params ReadOnlySpan<string> senses)
    {
        foreach (var sense in senses)
        {
            if (Senses.Contains(sense))
            {
                return true;
            }
        }

        return false;
    }
}
