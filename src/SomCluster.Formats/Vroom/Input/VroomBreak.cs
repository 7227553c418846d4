namespace SomCluster.Formats.Vroom;

/// <summary>A vehicle's break.</summary>
/// <param name="Id">Unique within the vehicle.</param>
/// <param name="Windows">At least one, rising and with no overlap.</param>
/// <param name="Service">How long it lasts.</param>
/// <param name="MaxLoad">The most that may be aboard, or null.</param>
/// <param name="Description">It may be empty.</param>
internal sealed record VroomBreak(ulong Id, VroomWindow[] Windows, uint Service, uint[]? MaxLoad, string Description);
