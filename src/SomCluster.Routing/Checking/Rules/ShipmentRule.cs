namespace SomCluster.Routing.Checking;

/// <summary>A route that has one end of a shipment has both, and the pickup first.</summary>
internal static class ShipmentRule
{
    public static void Check(Itinerary route, Findings findings)
    {
        var pickups = Pickups(route);
        var delivered = new bool[pickups.Length];
        foreach (var pickup in pickups)
        {
            if (pickup >= 0)
            {
                delivered[pickup] = true;
            }
        }

        for (var position = 0; position < pickups.Length; position++)
        {
            var stop = route.Calls[position];
            if (route.Problem.ShipmentAt(stop) is not { } shipment || delivered[position] || pickups[position] >= 0)
            {
                continue;
            }

            var (name, from, to) = (Labels.Shipment(shipment), route.Id(shipment.Pickup), route.Id(shipment.Delivery));
            if (stop == shipment.Delivery)
            {
                findings.Blame("shipment", stop, route.Calls.Contains(shipment.Pickup)
                    ? $"delivers {name} at stop {to} before it picks it up at stop {from}"
                    : $"delivers {name} at stop {to}, and does not pick it up at stop {from}");
            }
            else if (!route.Calls.Contains(shipment.Delivery))
            {
                findings.Blame("shipment", stop,
                    $"picks up {name} at stop {from}, and does not deliver it at stop {to}");
            }
        }
    }

    /// <summary>
    /// For each position that unloads a shipment, the position that loaded it, and else -1. Empty for a problem that
    /// has no shipments.
    /// </summary>
    public static int[] Pickups(Itinerary route)
    {
        if (!route.Problem.Has(Features.Shipments))
        {
            return [];
        }

        var (pickups, aboard) = (new int[route.Calls.Length], new Dictionary<int, int>());
        for (var position = 0; position < pickups.Length; position++)
        {
            var stop = route.Calls[position];
            pickups[position] = aboard.Remove(stop, out var pickup) ? pickup : -1;
            if (route.Problem.ShipmentAt(stop) is { } shipment && stop == shipment.Pickup)
            {
                aboard[shipment.Delivery] = position;
            }
        }

        return pickups;
    }
}
