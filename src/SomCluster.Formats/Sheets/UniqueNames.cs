namespace SomCluster.Formats.Sheets;

/// <summary>Keeps names apart: the second "Van" becomes "Van (2)".</summary>
internal sealed class UniqueNames(int expected = 0)
{
    private readonly Dictionary<string, int> uses = new(expected, StringComparer.Ordinal);

    public string Take(string name)
    {
        var unique = name;
        while (!uses.TryAdd(unique, 1))
        {
            unique = $"{name} ({++uses[name]})";
        }

        return unique;
    }
}
