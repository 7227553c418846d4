namespace SomCluster.Formats.Plans;

/// <summary>A plan from a file, not yet checked.</summary>
/// <param name="Plan">Its routes.</param>
/// <param name="StatedCost">The cost that the file claims, if it claims one.</param>
/// <param name="Notices">What was assumed or dropped.</param>
internal sealed record PlanReading(Plan Plan, double? StatedCost, IReadOnlyList<string> Notices);
