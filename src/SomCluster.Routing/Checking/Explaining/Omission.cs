namespace SomCluster.Routing;

/// <summary>Why a plan leaves a stop out.</summary>
public sealed record Omission
{
    internal Omission(string id, string reason, string message) => (Id, Reason, Message) = (id, reason, message);

    /// <summary>The stop's id.</summary>
    public string Id { get; }

    /// <summary>
    /// The rule that keeps it out: skills, pin, stops, capacity, backhaul, road, time-window, break, shift, duration,
    /// driving-time or distance. Otherwise penalty, when leaving it out is cheaper, or unplanned.
    /// </summary>
    public string Reason { get; }

    /// <summary>The same in words, with the numbers.</summary>
    public string Message { get; }
}
