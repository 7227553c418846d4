namespace SomCluster.Testing;

/// <summary>Orders that come and go.</summary>
internal static class DayChanges
{
    /// <summary>The problem without these stops, and without the other ends of their shipments.</summary>
    public static Problem Without(this Problem problem, params string[] ids)
    {
        var data = problem.Data;
        var gone = problem.Stops.Where(stop => ids.Contains(data.Ids[stop]))
            .SelectMany(stop => problem.ShipmentAt(stop) is { } both ? [both.Pickup, both.Delivery] : new[] { stop })
            .ToHashSet();
        var places = new Renumbering([.. Enumerable.Range(0, problem.PlaceCount).Except(gone)]);
        return new Problem(places.Pick(data) with
        {
            Shipments = [.. data.Shipments.Where(shipment => !gone.Contains(shipment.Pickup)).Select(shipment =>
                shipment with { Pickup = places.Of(shipment.Pickup), Delivery = places.Of(shipment.Delivery) })],
        });
    }
}
