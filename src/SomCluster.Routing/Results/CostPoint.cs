namespace SomCluster.Routing.Results;

/// <summary>A new best plan: when it was found, and what it cost.</summary>
internal readonly record struct CostPoint(double Seconds, double Cost, int Vehicles);
