namespace SomCluster.Solvers.Search;

/// <summary>Which stops are the two ends of one shipment.</summary>
internal sealed class Pairs
{
    /// <summary>The partner of a place that has none. Place 0 is always a depot.</summary>
    public const int None = 0;

    /// <summary>For a pickup its delivery, and for a delivery the negative of its pickup.</summary>
    private readonly int[] partners;

    public Pairs(Problem problem)
    {
        partners = new int[problem.PlaceCount];
        foreach (var shipment in problem.Data.Shipments)
        {
            (partners[shipment.Pickup], partners[shipment.Delivery]) = (shipment.Delivery, -shipment.Pickup);
        }
    }

    /// <summary>The share of a problem's stops that are ends of shipments.</summary>
    public static double ShareOf(Problem problem) => 2.0 * problem.Data.Shipments.Length / problem.StopCount;

    public int PartnerOf(int place) => Math.Abs(partners[place]);

    public bool IsPickup(int place) => partners[place] > 0;

    /// <summary>The stop, or both ends of its shipment in their order.</summary>
    public int[] With(int stop) =>
        partners[stop] == None ? [stop] : IsPickup(stop) ? [stop, partners[stop]] : [-partners[stop], stop];
}
