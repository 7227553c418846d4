namespace SomCluster.Routing.Model;

/// <summary>
/// The roads as some vehicle types see them. Where a matrix is empty, the problem's own legs stand in.
/// </summary>
/// <param name="Name">What <see cref="VehicleType.Profile"/> calls it.</param>
internal sealed record Profile(string Name)
{
    /// <summary>The profile of the types that name none.</summary>
    public static Profile Usual { get; } = new("");

    public double[] DistanceMatrix { get; init; } = [];

    public double[] TimeMatrix { get; init; } = [];

    /// <summary>What each leg costs on top of its distance and time, such as its tolls.</summary>
    public double[] CostMatrix { get; init; } = [];
}
