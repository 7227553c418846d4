namespace SomCluster.Routing.Results;

/// <summary>A SOM's rings at the end of an epoch.</summary>
/// <param name="Epoch">The epoch.</param>
/// <param name="Rings">
/// For each ring its neurons as x, y, x, y..., on the problem's <see cref="Plane"/> and relative to the first depot.
/// </param>
internal sealed record RingFrame(int Epoch, float[][] Rings);
