namespace SomCluster.Solvers.Search;

/// <summary>A route that has one end of a shipment has both, the pickup first.</summary>
internal readonly struct ShipmentRule(SearchModel model) : IRule<ShipmentRule>
{
    private readonly Pairs pairs = model.Pairs;

    /// <summary>By pickup, the shipments that are aboard while a route is checked. All routes share it.</summary>
    private readonly bool[] aboard = model.Shared(model => new bool[model.Problem.PlaceCount]);

    public static Needs Needs => Needs.Pairs;

    public static ShipmentRule For(SearchModel model) => new(model);

    public static bool Holds(in ShipmentRule rule, SearchRoute route)
    {
        var (undelivered, inOrder) = (0, true);
        foreach (var stop in route.Stops)
        {
            if (rule.pairs.IsPickup(stop))
            {
                (rule.aboard[stop], undelivered) = (true, undelivered + 1);
            }
            else if (rule.pairs.PartnerOf(stop) is var pickup and not Pairs.None)
            {
                inOrder &= rule.aboard[pickup];
                (rule.aboard[pickup], undelivered) = (false, undelivered - 1);
            }
        }

        if (inOrder && undelivered == 0)
        {
            return true;
        }

        foreach (var stop in route.Stops)
        {
            rule.aboard[stop] = false;
        }

        return false;
    }
}
