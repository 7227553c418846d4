namespace SomCluster.Cluster.Store;

/// <summary>Another coordinator has taken over the store. Nothing was written, and this one must step down.</summary>
internal sealed class StaleTermException(long term)
    : Exception($"Term {term} is over: another coordinator has taken over the job store.");
