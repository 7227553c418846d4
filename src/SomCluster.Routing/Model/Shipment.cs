namespace SomCluster.Routing.Model;

/// <summary>Load that one vehicle takes from one stop to another. A plan serves both stops or neither.</summary>
/// <param name="Id">What the user calls it. It may be empty.</param>
/// <param name="Pickup">The place where it is loaded.</param>
/// <param name="Delivery">The place where it is unloaded.</param>
/// <param name="Amount">One value for each kind of load.</param>
internal sealed record Shipment(string Id, int Pickup, int Delivery, double[] Amount);
