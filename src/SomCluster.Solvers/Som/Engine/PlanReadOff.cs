namespace SomCluster.Solvers.Som;

/// <summary>How an epoch's plan is read off the rings.</summary>
internal enum PlanReadOff
{
    /// <summary>After the epoch, each stop in turn takes the nearest free neuron.</summary>
    Nearest,

    /// <summary>Each stop keeps the neuron that won it, which needs inhibition and saves a search.</summary>
    Winners,

    /// <summary>Both plans count, and the nearest neurons' loads steer the next epoch.</summary>
    Both,
}
