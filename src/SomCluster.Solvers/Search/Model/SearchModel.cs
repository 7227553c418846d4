using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Search;

/// <summary>A problem prepared for the search. One serves many runs, on one thread.</summary>
internal sealed class SearchModel
{
    private const int NeighbourCount = 48;
    private const int NearCount = 5;

    private readonly Dictionary<Delegate, object> shared = [];

    public SearchModel(Problem problem)
    {
        Problem = problem;
        Neighbours = Neighbours.Of(problem, NeighbourCount);
        Demand = CapacityRule.Demands(problem);
        Times = new PlaceTimes(problem);
        Pairs = new Pairs(problem);

        var (roads, groups) = (new Roads(problem), AlikeTypes.Of(problem));
        var types = Array.ConvertAll(groups, group => problem.Fleet[group[0]]);
        var tariffs = Array.ConvertAll(types, type => Tariff.Of(problem, type, roads, Neighbours));
        Weights = new Weights(problem, types.Select((type, index) =>
            Weights.DearestTrip(problem, type, tariffs[index].Rate * tariffs[index].Tariff.Longest(roads))).Max());

        var mostRate = tariffs.Max(tariff => tariff.Rate) is > 0 and var rate ? rate : 1;
        var tables = LegTable.For(problem, [.. tariffs.Select(each => each.Tariff).Distinct()], Weights.Drop / 4 / mostRate);
        Vehicles = [.. groups.Select((group, index) => new Vehicle(problem, group)
        {
            Index = index,
            Rate = tariffs[index].Rate,
            Legs = tables[tariffs[index].Tariff],
            Distances = roads.DistancesOf(types[index]),
            Clock = new VehicleClock(problem, types[index], tables[tariffs[index].Tariff], roads, Times),
        })];

        NearDistance = MeanNearDistance();
        Orders = new InsertionOrders(this);
    }

    public Problem Problem { get; }

    public Vehicle[] Vehicles { get; }

    /// <summary>One vehicle's legs, to tell what is near. All tables are of one size and kind.</summary>
    public LegTable Legs => Vehicles[0].Legs;

    public Neighbours Neighbours { get; }

    public InsertionOrders Orders { get; }

    /// <inheritdoc cref="CapacityRule.Demands"/>
    public double[] Demand { get; }

    public PlaceTimes Times { get; }

    public Pairs Pairs { get; }

    public Weights Weights { get; }

    /// <summary>The mean distance from a stop to its nearest few, which is the unit of temperature.</summary>
    public double NearDistance { get; }

    /// <summary>Whether a way by other stops can be much shorter than the direct leg.</summary>
    public bool MayHaveShortcuts =>
        Problem.HasMatrix || Problem.Data.TimeMatrix.Length > 0 || Problem.Data.Profiles.Length > 0;

    public double FromDepot(int place) => Enumerable.Range(0, Problem.DepotCount).Min(depot => Legs[depot, place]);

    /// <summary>A table that a rule makes once, for all of its routes. The function must capture nothing.</summary>
    public T Shared<T>(Func<SearchModel, T> make)
        where T : class =>
        (T)(shared.TryGetValue(make, out var known) ? known : shared[make] = make(this));

    /// <summary>The plan of these routes, with each vehicle's routes dealt out to the types that it stands for.</summary>
    public Plan ToPlan(IEnumerable<(Vehicle Vehicle, int[] Stops)> routes)
    {
        var used = new int[Problem.Fleet.Length];
        int Next(Vehicle vehicle)
        {
            var type = vehicle.Types.First(type => used[type] < Problem.Fleet[type].Count);
            used[type]++;
            return type;
        }

        var driven = routes.Where(route => route.Stops.Length > 0);
        return new Plan([.. driven.Select(route => new Route(Next(route.Vehicle), route.Stops))]);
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
