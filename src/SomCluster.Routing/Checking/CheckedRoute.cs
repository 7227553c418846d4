using SomCluster.Routing.Checking;

namespace SomCluster.Routing;

/// <summary>A route with the figures that the checker worked out for it.</summary>
public sealed class CheckedRoute
{
    private readonly Problem problem;
    private Visit[]? visits;

    internal CheckedRoute(Problem problem, Route route)
    {
        this.problem = problem;
        Route = route;
    }

    /// <summary>The vehicle: its number in the fleet, or its type's name and its number within that type.</summary>
    public string Vehicle { get; internal init; } = "";

    /// <summary>The vehicle's type.</summary>
    public VehicleType Type => problem.Fleet[Route.Type];

    /// <summary>The distance driven.</summary>
    public double Distance { get; internal init; }

    /// <summary>The total of each kind of load.</summary>
    public IReadOnlyList<double> Load { get; internal init; } = [];

    /// <summary>When the vehicle leaves its depot: as late as saves waiting, and no later.</summary>
    public double Departure { get; internal init; }

    /// <summary>The time from departure to the end of the route.</summary>
    public double Duration { get; internal init; }

    /// <summary>The stops in order.</summary>
    public IReadOnlyList<Visit> Stops => visits ??= Schedule.Visits(problem, Route, Departure);

    internal Route Route { get; }
}
