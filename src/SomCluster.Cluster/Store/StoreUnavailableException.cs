namespace SomCluster.Cluster.Store;

/// <summary>
/// The store did not answer, or could not do what was asked. A write may or may not have happened, and is safe to
/// repeat. The driver's exception is not attached, so that a log can hold nothing but this password-free message.
/// </summary>
internal sealed class StoreUnavailableException(string message) : Exception(message);
