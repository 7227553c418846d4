namespace SomCluster.Routing.Checking;

/// <summary>What a plan was made from, when it takes the place of another.</summary>
/// <param name="Initial">The plan that the drivers had.</param>
/// <param name="Now">The time up to which they have followed it, or null before the day begins.</param>
/// <param name="Upset">The cost of each change, or null for the mean cost of a stop in that plan.</param>
internal sealed record Replan(InitialPlan Initial, double? Now, double? Upset = null);
