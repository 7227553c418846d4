namespace SomCluster.Routing;

/// <summary>One thing that a driver must be told after a replan.</summary>
public sealed record Change
{
    internal Change(string vehicle, ChangeKind kind, string id, string message) =>
        (Vehicle, Kind, Id, Message) = (vehicle, kind, id, message);

    /// <summary>The vehicle whose day changes.</summary>
    public string Vehicle { get; }

    /// <summary>How it changes.</summary>
    public ChangeKind Kind { get; }

    /// <summary>The stop's id.</summary>
    public string Id { get; }

    /// <summary>The other vehicle, where the stop is gained or lost; else empty.</summary>
    public string Other { get; internal init; } = "";

    /// <summary>The same in words for the driver.</summary>
    public string Message { get; }
}
