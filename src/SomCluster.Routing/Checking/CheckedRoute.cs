using SomCluster.Routing.Checking;

namespace SomCluster.Routing;

/// <summary>A route with the figures that the checker worked out for it.</summary>
public sealed class CheckedRoute
{
    private readonly Problem problem;
    private Visit[]? visits;
    private RouteStep[]? steps;
    private double[]? startLoad;

    internal CheckedRoute(Problem problem, Route route)
    {
        this.problem = problem;
        Route = route;
    }

    /// <summary>The vehicle: its number in the fleet, or its type's name and its number within that type.</summary>
    public string Vehicle { get; internal init; } = "";

    /// <summary>The vehicle's type.</summary>
    public VehicleType Type => problem.Fleet[Route.Type];

    /// <summary>What it costs at its vehicle's rates. Under <see cref="Objective.Longest"/>, its distance.</summary>
    public double Cost { get; internal init; }

    /// <summary>The distance driven.</summary>
    public double Distance { get; internal init; }

    /// <summary>The most of each kind of load that is ever aboard.</summary>
    public IReadOnlyList<double> Load { get; internal init; } = [];

    /// <summary>What is aboard of each kind at the departure.</summary>
    public IReadOnlyList<double> StartLoad => startLoad ??= [.. LoadRule.ByLeg(Itinerary()).Select(legs => legs[0])];

    /// <summary>When the vehicle leaves its depot: as late as saves waiting, and no later.</summary>
    public double Departure => Schedule.Departure;

    /// <summary>The time from departure to the end of the route.</summary>
    public double Duration => Schedule.Duration;

    /// <summary>The time at the wheel.</summary>
    public double DrivingTime { get; internal init; }

    /// <summary>The time spent waiting for windows to open and goods to be released.</summary>
    public double WaitingTime => Schedule.Waiting;

    /// <summary>The time spent on setup at stops.</summary>
    public double SetupTime => Itinerary().TimeAtStops().Setup;

    /// <summary>The time spent on service at stops.</summary>
    public double ServiceTime => Itinerary().TimeAtStops().Service;

    /// <summary>How often it returns to a depot and goes out again.</summary>
    public int Reloads { get; internal init; }

    /// <summary>The stops in order.</summary>
    public IReadOnlyList<Visit> Stops => visits ??= Route.Stops is [] ? [] : StepList.Visits(Itinerary(), Schedule);

    /// <summary>The stops, reloads and breaks in order.</summary>
    public IReadOnlyList<RouteStep> Steps => steps ??= Route.Stops is [] ? [] : StepList.Steps(Itinerary(), Schedule);

    internal Route Route { get; }

    /// <summary>Its way on the map, which only a road server knows, and only a finished plan is given.</summary>
    internal RoadPath? Road { get; set; }

    internal Schedule Schedule { get; init; }

    internal RoutePast? Past { get; init; }

    /// <summary>Its part of <see cref="Score.Excess"/>.</summary>
    internal double Excess { get; init; }

    /// <summary>Made anew for each use, since most plans are checked and never read.</summary>
    private Itinerary Itinerary() => new(problem, Route, Past);
}
