namespace SomCluster.Solvers.Search;

/// <summary>
/// The order in which to build a plan. Stops that come at random make each route wander over the whole map before the
/// next is begun, and the plan twice as long as it need be.
/// </summary>
internal static class Districts
{
    /// <summary>From the farthest stop on, each next one a near neighbour of one of the latest.</summary>
    public static List<int> Order(SearchModel model, List<int> stops)
    {
        var (waiting, order) = (stops.ToHashSet(), new List<int>(stops.Count));
        var near = new PriorityQueue<int, int>();
        foreach (var seed in stops.OrderByDescending(model.FromDepot))
        {
            near.Enqueue(seed, 0);
            while (near.TryDequeue(out var stop, out _))
            {
                if (!waiting.Remove(stop))
                {
                    continue;
                }

                order.Add(stop);
                var neighbours = model.Neighbours[stop];
                for (var rank = 0; rank < neighbours.Length; rank++)
                {
                    if (waiting.Contains(neighbours[rank]))
                    {
                        near.Enqueue(neighbours[rank], rank - order.Count);
                    }
                }
            }
        }

        return order;
    }
}
