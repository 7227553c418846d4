namespace SomCluster.Formats.Vroom;

/// <summary>The custom matrices of one profile.</summary>
internal sealed record VroomMatrices(VroomMatrix? Durations, VroomMatrix? Distances, VroomMatrix? Costs)
{
    public static VroomMatrices None { get; } = new(null, null, null);
}
