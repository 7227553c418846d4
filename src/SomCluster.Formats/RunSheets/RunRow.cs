namespace SomCluster.Formats.RunSheets;

/// <summary>A line of a <see cref="RunSheet"/>, in the words that its driver reads. Whatever it lacks is empty.</summary>
/// <param name="Kind">One of start, stop, pickup, delivery, reload, break and end.</param>
/// <param name="Title">The place's name, or what is done there.</param>
internal sealed record RunRow(string Kind, string Title)
{
    /// <summary>Its number among the route's stops.</summary>
    public string Number { get; init; } = "";

    /// <summary>The stop's id, where the title is another name.</summary>
    public string Id { get; init; } = "";

    /// <summary>After a replan: "kept" for what was done or under way, and "new" or "moved" for what differs.</summary>
    public string Mark { get; init; } = "";

    public string Arrival { get; init; } = "";

    public string Departure { get; init; } = "";

    public string Window { get; init; } = "";

    public string Slack { get; init; } = "";

    /// <summary>What is unloaded and loaded.</summary>
    public string Load { get; init; } = "";

    public string Address { get; init; } = "";

    public string Phone { get; init; } = "";

    /// <summary>The other carried cells, each after its heading.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>A link that opens navigation.</summary>
    public string Link { get; init; } = "";
}
