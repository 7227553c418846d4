namespace SomCluster.Routing;

/// <summary>A rule that a plan breaks.</summary>
public sealed record Violation
{
    internal Violation(string rule, double amount, string message) => (Rule, Amount, Message) = (rule, amount, message);

    /// <summary>
    /// The rule's name: capacity, time-window, shift, duration, distance, driving-time, stops, skills, pin, shipment,
    /// backhaul, reload, break, vehicles, road, margin, under-way, missing-stop or repeated-stop.
    /// </summary>
    public string Rule { get; }

    /// <summary>By how much, in the rule's own unit.</summary>
    public double Amount { get; }

    /// <summary>The same in words, with the ids and the numbers.</summary>
    public string Message { get; }

    /// <summary>The route that breaks it, as an index into the plan's, or -1.</summary>
    internal int Route { get; init; } = -1;

    /// <summary>Where it is broken, or -1. For a load, the place that the vehicle leaves with too much.</summary>
    internal int Place { get; init; } = -1;
}
