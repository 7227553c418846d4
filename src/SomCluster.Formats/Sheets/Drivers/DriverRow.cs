namespace SomCluster.Formats.Sheets;

/// <summary>A row of the drivers' sheet.</summary>
/// <param name="Place">A stop, the depot of a reload, or -1 for a break.</param>
/// <param name="Index">Its index on its route, or else among the unserved.</param>
/// <param name="Route">Its route, or null for a stop that is left out.</param>
/// <param name="Arrival">When the vehicle halts.</param>
/// <param name="Departure">When it goes on.</param>
/// <param name="Step">All about it, where the problem shows steps.</param>
internal readonly record struct DriverRow(
    int Place, int Index, CheckedRoute? Route = null, double Arrival = 0, double Departure = 0, RouteStep? Step = null)
{
    /// <summary>As <see cref="Visit.Slack"/>.</summary>
    public double Slack { get; init; } = double.PositiveInfinity;

    /// <summary>As <see cref="Visit.Fixed"/>.</summary>
    public bool Fixed { get; init; }
}
