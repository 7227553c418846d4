namespace SomCluster.Solvers.Search;

/// <summary>
/// What the things that rank before a plan's cost weigh against it, so that one number steers the search.
/// </summary>
internal sealed class Weights
{
    /// <param name="problem">The problem.</param>
    /// <param name="dearestTrip">No route to one stop costs more.</param>
    public Weights(Problem problem, double dearestTrip)
    {
        var penalties = problem.Data.Penalties.Where(double.IsFinite).Sum();
        var mostCost = 1 + penalties + problem.StopCount * dearestTrip;
        Vehicle = problem.Objective == Objective.Vehicles ? mostCost : 0;
        Drop = 16 * (mostCost + Vehicle * problem.StopCount);
        Priority = Drop * (problem.StopCount + 1);
    }

    /// <summary>A vehicle, when the objective is the fewest: more than any plan costs.</summary>
    public double Vehicle { get; }

    /// <summary>A required stop that is left out: more than all vehicles and costs.</summary>
    public double Drop { get; }

    /// <summary>A point of priority that is left out: more than everything else.</summary>
    public double Priority { get; }

    /// <summary>No route of this type to one stop costs more, where no leg costs more than the one given.</summary>
    public static double DearestTrip(Problem problem, VehicleType type, double dearestLeg)
    {
        var trip = type.FixedCost + 2 * dearestLeg;
        if (type.CostPerHour + type.CostPerServiceHour == 0)
        {
            return trip;
        }

        var travel = problem.TravelBy(type);
        var lastOpening = problem.Stops.SelectMany(problem.Windows).Concat(type.Breaks.SelectMany(rest => rest.Windows))
            .Select(window => window.Opens).Concat(problem.Data.Release).Append(0).Max();
        var stay = problem.Stops.Max(stop => travel.Setup(-1, stop) + travel.Service(stop));
        var time = Math.Max(0, lastOpening - problem.EarliestDeparture(type))
            + stay + type.ReloadTime + type.Breaks.Sum(rest => rest.Duration);
        return trip + (type.CostPerHour + type.CostPerServiceHour) / problem.Data.Hour * time;
    }
}
