namespace SomCluster.Formats.Files;

/// <summary>Lists things in a message, and keeps it short however many there are.</summary>
internal static class Listing
{
    public static string Of<T>(IEnumerable<T> items, int most = 5)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? $" and {all.Count - most:N0} more" : "");
    }

    /// <summary>"1 stop", "1,200 stops".</summary>
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
