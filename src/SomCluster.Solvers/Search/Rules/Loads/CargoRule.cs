using System.Runtime.CompilerServices;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>Every kind of load fits on every leg, as deliveries, collections, shipments and reloads change it.</summary>
internal readonly struct CargoRule(SearchModel model) : IRule<CargoRule>
{
    private readonly LoadProfile[] profiles = LoadProfile.For(model);

    public static CargoRule For(SearchModel model) => new(model);

    public static void Update(in CargoRule rule, SearchRoute route, Splice splice)
    {
        foreach (var profile in rule.profiles)
        {
            profile.Update(route);
        }
    }

    public static bool Holds(in CargoRule rule, SearchRoute route)
    {
        var holds = true;
        foreach (var profile in rule.profiles)
        {
            holds &= profile.Fits(route);
        }

        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in CargoRule rule, SearchRoute route, int stop) =>
        FreeIf(rule.profiles[0].MayTake(stop));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Price(in CargoRule rule, SearchRoute route, int leg, int stop)
    {
        var fits = true;
        foreach (var profile in rule.profiles)
        {
            fits &= profile.Takes(leg, stop);
        }

        return FreeIf(fits);
    }
}
