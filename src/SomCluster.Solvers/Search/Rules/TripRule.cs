namespace SomCluster.Solvers.Search;

/// <summary>A route reloads only where its vehicle may, and no more often.</summary>
internal readonly struct TripRule(SearchModel model) : IRule<TripRule>
{
    private readonly int depots = model.Problem.DepotCount;

    public static Needs Needs => Needs.Reloads;

    public static TripRule For(SearchModel model) => new(model);

    public static bool Holds(in TripRule rule, SearchRoute route)
    {
        foreach (var place in route.Reloads == 0 ? [] : route.Stops)
        {
            if (place < rule.depots && !route.Vehicle.ReloadPlaces.Contains(place))
            {
                return false;
            }
        }

        return route.Reloads <= route.Vehicle.Type.MaxReloads;
    }
}
