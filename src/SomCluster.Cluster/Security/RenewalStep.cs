namespace SomCluster.Cluster.Security;

/// <summary>
/// The steps that replace a running cluster's secrets. Nodes and clients that are one step apart understand each other.
/// </summary>
internal enum RenewalStep
{
    /// <summary>Makes a new root, certificates and token. The root and the token are accepted, but not yet used.</summary>
    Prepare,

    /// <summary>Uses the new ones, and still accepts the old.</summary>
    Switch,

    /// <summary>Stops accepting the old.</summary>
    Retire,
}
