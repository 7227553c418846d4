using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>A vehicle of the initial plan, and how far it has come.</summary>
internal sealed class Driver(string name, GivenRoute given, GivenTimes times, RoutePast past)
{
    /// <summary>What results call it.</summary>
    public string Name => name;

    /// <summary>Its route in that plan, which may be empty.</summary>
    public GivenRoute Given => given;

    public GivenTimes Times => times;

    public RoutePast Past => past;

    public int Type => Given.Route.Type;

    /// <summary>The calls of its route that may still change.</summary>
    public int[] Rest => Given.Route.Stops[Past.Calls.Length..];
}
