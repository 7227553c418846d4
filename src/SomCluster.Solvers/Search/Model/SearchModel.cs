using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Search;

/// <summary>A problem prepared for the search. One serves many runs, on one thread.</summary>
internal sealed class SearchModel
{
    private const int NeighbourCount = 48;
    private const int NearCount = 5;

    private const Features CapacityOnly = Features.Capacity | Features.OneWayDistances | Features.NoCoordinates;

    public SearchModel(Problem problem)
    {
        Problem = problem;
        IsGeneral = problem.Has(~CapacityOnly) || problem.Objective != Objective.Distance;
        Vehicles = [.. problem.Fleet.Select((_, index) => new Vehicle(problem, index))];
        Demand = Column(place => problem.Demand(place));
        Opens = Column(problem.Opens);
        Closes = Column(place => Vehicle.Slack(problem.Closes(place)));
        Service = Column(problem.Service);
        Penalty = Column(problem.Penalty);
        HasWindows = problem.Has(Features.TimeWindows);
        HasDurationLimit = problem.Has(Features.DurationLimit);
        HasDistanceLimit = problem.Has(Features.DistanceLimit);
        OtherLoads = problem.Has(Features.SeveralLoads) ? problem.Data.Demands[1..] : [];
        var timedApart = problem.Data.TimeMatrix.Length > 0 || problem.Has(Features.MissingRoads);
        Pace = timedApart ? 0 : (float)problem.Data.TimePerDistance;
        MayReverse = !problem.Has(Features.OneWayDistances | Features.TimeWindows);

        var mostCost = MostCost();
        VehicleWeight = problem.Objective == Objective.Vehicles ? mostCost : 0;
        DropWeight = 16 * (mostCost + VehicleWeight * problem.StopCount);

        // Where every stop must be served, a missing road may be used for a while, since one stop alone can be
        // unreachable. Where stops may be left out, that must be the cheaper way.
        var leastRate = Vehicles.Select(vehicle => vehicle.Rate).Where(rate => rate > 0).DefaultIfEmpty(1).Min();
        var mostRate = Math.Max(leastRate, Vehicles.Max(vehicle => vehicle.Rate));
        Legs = new LegTable(problem, problem.Data.AllowUnserved ? 4 * DropWeight / leastRate : DropWeight / 4 / mostRate);
        LeastDetour = problem.HasMatrix || problem.Has(Features.OpenRoutes) ? float.NegativeInfinity : -2;
        Neighbours = Neighbours.Of(problem, NeighbourCount);
        Travel = new TravelTimes(problem, Legs);
        NearDistance = MeanNearDistance();
        Orders = new InsertionOrders(this);
    }

    public Problem Problem { get; }

    public bool IsGeneral { get; }

    public LegTable Legs { get; }

    public TravelTimes Travel { get; }

    public Neighbours Neighbours { get; }

    public InsertionOrders Orders { get; }

    public Vehicle[] Vehicles { get; }

    /// <summary>The first kind of load.</summary>
    public double[] Demand { get; }

    public double[][] OtherLoads { get; }

    public double[] Opens { get; }

    public double[] Closes { get; }

    public double[] Service { get; }

    public double[] Penalty { get; }

    public bool HasWindows { get; }

    public bool HasDurationLimit { get; }

    public bool HasDistanceLimit { get; }

    /// <summary>The time that a unit of distance takes, or 0 when times do not follow from distances.</summary>
    public float Pace { get; }

    /// <summary>No insertion adds less distance. On coordinates, only rounding can make a detour negative.</summary>
    public float LeastDetour { get; }

    /// <summary>Whether part of a route is as good backwards as forwards.</summary>
    public bool MayReverse { get; }

    /// <summary>What a vehicle weighs against costs when the objective is the fewest: more than any plan costs.</summary>
    public double VehicleWeight { get; }

    /// <summary>What a required stop that is left out weighs: more than everything else.</summary>
    public double DropWeight { get; }

    /// <summary>The mean distance from a stop to its nearest few, which is the unit of temperature.</summary>
    public double NearDistance { get; }

    private double[] Column(Func<int, double> value) =>
        [.. Enumerable.Range(0, Problem.PlaceCount).Select(value), 0];

    /// <summary>More than any plan can cost.</summary>
    private double MostCost()
    {
        var longestLeg = Problem.HasMatrix
            ? Problem.Data.DistanceMatrix.Where(double.IsFinite).DefaultIfEmpty().Max()
            : 2 * Enumerable.Range(0, Problem.PlaceCount).Max(place => Problem.Distance(0, place)) + 1;
        var dearestTrip = Vehicles.Max(vehicle => vehicle.FixedCost + 2 * longestLeg * vehicle.Rate);
        return 1 + Penalty.Where(double.IsFinite).Sum() + Problem.StopCount * dearestTrip;
    }

    private double MeanNearDistance()
    {
        var (sum, count) = (0.0, 0);
        foreach (var stop in Problem.Stops)
        {
            // Stops at one address say nothing about the distances that a plan can save.
            var taken = 0;
            foreach (var other in Neighbours[stop])
            {
                var leg = Legs[stop, other];
                if (leg > 0 && leg < Legs.NoRoad)
                {
                    (sum, count) = (sum + leg, count + 1);
                    if (++taken == NearCount)
                    {
                        break;
                    }
                }
            }
        }

        var fromDepot = Problem.Stops.Select(stop => Problem.Distance(0, stop)).Where(double.IsFinite);
        return count > 0 ? sum / count : fromDepot.DefaultIfEmpty().Average() / 10;
    }
}
