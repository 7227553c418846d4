namespace SomCluster.Routing.Model;

/// <summary>
/// One vehicle's calls in order, as places and without its start and end. The array is never changed.
/// </summary>
/// <param name="Type">The vehicle's type, as an index into the fleet.</param>
/// <param name="Stops">The places visited. A depot among them is a reload there.</param>
internal readonly record struct Route(int Type, int[] Stops);
