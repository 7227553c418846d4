namespace SomCluster.Formats.Sheets;

/// <summary>What a sheet says that a row is.</summary>
internal enum StopKind : byte
{
    Unsaid,
    Depot,
    Delivery,
    Pickup,

    /// <summary>A pickup that comes after the deliveries.</summary>
    Backhaul,
}
