namespace SomCluster.Routing.Model;

/// <summary>A route as its driver was given it. Its stops need not be in the problem any longer.</summary>
/// <param name="Vehicle">What the vehicle was called, or empty.</param>
/// <param name="Type">Its type, as an index into the fleet, or -1 if the fleet lacks it.</param>
/// <param name="Departure">When it leaves, or NaN if the plan does not say.</param>
/// <param name="Steps">Its stops, reloads and breaks in order.</param>
internal sealed record StatedRoute(string Vehicle, int Type, double Departure, StatedStep[] Steps)
{
    /// <summary>The name of its type, which outranks <see cref="Type"/> once the fleet has changed; or empty.</summary>
    public string TypeName { get; init; } = "";
}
