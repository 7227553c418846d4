namespace SomCluster.Cluster.Tests;

/// <summary>A fact that skips visibly on a machine without IPv6 loopback, as many containers are.</summary>
public sealed class IPv6FactAttribute : FactAttribute
{
    public IPv6FactAttribute() => Skip = FreePort.HasIPv6 ? null : "Needs the address ::1.";
}
