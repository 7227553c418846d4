using System.Runtime.CompilerServices;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>Which stops a vehicle may serve, by its skills and their pins, and how many.</summary>
internal readonly struct EligibilityRule(SearchModel model) : IRule<EligibilityRule>
{
    /// <summary>For each vehicle and place, whether the one may call at the other.</summary>
    private readonly bool[][] eligible = model.Shared(Eligible);

    public static EligibilityRule For(SearchModel model) => new(model);

    public static bool Holds(in EligibilityRule rule, SearchRoute route)
    {
        var eligible = rule.eligible[route.Vehicle.Index];
        foreach (var stop in route.Stops)
        {
            if (!eligible[stop])
            {
                return false;
            }
        }

        return route.Count - route.Reloads <= route.Vehicle.Type.MaxStops;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in EligibilityRule rule, SearchRoute route, int stop) =>
        FreeIf(rule.eligible[route.Vehicle.Index][stop] && route.Count - route.Reloads < route.Vehicle.Type.MaxStops);

    private static bool[][] Eligible(SearchModel model)
    {
        var data = model.Problem.Data;
        bool MayServe(Vehicle vehicle, int place) =>
            place < data.DepotCount
            || ((data.Skills.Length == 0 || Array.TrueForAll(data.Skills[place], vehicle.Type.Skills.Contains))
                && (data.Pins.Length == 0 || data.Pins[place] is [] || data.Pins[place].Contains(vehicle.Types[0])));

        return Array.ConvertAll(model.Vehicles, vehicle =>
            Enumerable.Range(0, data.Ids.Length).Select(place => MayServe(vehicle, place)).ToArray());
    }
}
