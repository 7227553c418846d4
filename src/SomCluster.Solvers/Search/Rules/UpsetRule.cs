using System.Runtime.CompilerServices;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>What it costs to depart from the plan that the drivers already have: see <see cref="Upset"/>.</summary>
internal readonly struct UpsetRule(SearchModel model) : IRule<UpsetRule>
{
    private readonly Upset upset = model.Problem.Upset!;
    private readonly int depots = model.Problem.DepotCount;

    public static Needs Needs => Needs.Prices;

    public static UpsetRule For(SearchModel model) => new(model);

    public static bool Holds(in UpsetRule rule, SearchRoute route)
    {
        foreach (var stop in route.Stops[rule.FirstTrip(route)..])
        {
            if (rule.upset.Aboard[stop])
            {
                return false;
            }
        }

        return true;
    }

    public static double Cost(in UpsetRule rule, SearchRoute route)
    {
        var (upset, type, changes, turn) = (rule.upset, route.Vehicle.Types[0], -route.Reloads, 0);
        foreach (var place in route.Stops)
        {
            var own = upset.Types[place] == type;
            changes += !own || upset.Turns[place] < turn ? 1 : 0;
            turn = own ? upset.Turns[place] : turn;
        }

        return upset.Cost * changes + rule.Overrun(route, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in UpsetRule rule, SearchRoute route, int stop) =>
        rule.upset.Types[stop] == route.Vehicle.Types[0] ? 0 : rule.upset.Cost;

    public static double Price(in UpsetRule rule, SearchRoute route, int leg, int stop)
    {
        if (rule.upset.Aboard[stop] && leg > rule.FirstTrip(route))
        {
            return Barred;
        }

        var added = route.Table[route.Places[leg], stop] + route.Table[stop, route.Places[leg + 1]] - route.Legs[leg];
        return rule.upset.Cost * rule.Changes(route, leg, stop) + rule.Overrun(route, added) - rule.Overrun(route, 0);
    }

    /// <summary>How many stops come before the first reload.</summary>
    private int FirstTrip(SearchRoute route) =>
        route.Reloads == 0 ? route.Count : route.Stops.IndexOfAnyInRange(0, depots - 1);

    private double Overrun(SearchRoute route, double added) =>
        Upset.Surcharge * double.MaxNative(0, route.Distance + added - upset.Allowances[route.Vehicle.Types[0]]);

    /// <summary>How many more changes the route has with the stop on this leg.</summary>
    private int Changes(SearchRoute route, int leg, int stop)
    {
        if (upset.Types[stop] != route.Vehicle.Types[0])
        {
            return 1;
        }

        var turn = upset.Turns[stop];
        var (before, after) = (NearestTurn(route, leg, -1) ?? 0, NearestTurn(route, leg + 1, 1) ?? int.MaxValue);
        return (before > turn ? 1 : 0) + (turn > after ? 1 : 0) - (before > after ? 1 : 0);
    }

    /// <summary>The turn of the first of the vehicle's own stops, looking one way from a position.</summary>
    private int? NearestTurn(SearchRoute route, int position, int step)
    {
        for (; position >= 1 && position <= route.Count; position += step)
        {
            if (upset.Types[route.Places[position]] == route.Vehicle.Types[0])
            {
                return upset.Turns[route.Places[position]];
            }
        }

        return null;
    }
}
