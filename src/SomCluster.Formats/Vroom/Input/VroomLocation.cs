namespace SomCluster.Formats.Vroom;

/// <summary>Where something is: by its row in the custom matrices, by coordinates, or by both.</summary>
internal readonly record struct VroomLocation(uint? Index, GeoPoint? Point)
{
    /// <summary>What is equal for the locations at one address. An index outranks coordinates.</summary>
    public VroomLocation Site => Index is null ? this : this with { Point = null };
}
