namespace SomCluster.Routing.Checking;

/// <summary>What a way is measured in.</summary>
internal enum Measure
{
    Distance,

    /// <summary>The time at the wheel.</summary>
    Driving,

    /// <summary>That, and the service at the stops on the way.</summary>
    Time,
}
