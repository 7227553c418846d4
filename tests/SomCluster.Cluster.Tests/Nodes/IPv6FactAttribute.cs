using System.Net;
using System.Net.NetworkInformation;

namespace SomCluster.Cluster.Tests;

/// <summary>A fact that skips visibly on a machine without IPv6 loopback, as many containers are.</summary>
public sealed class IPv6FactAttribute : FactAttribute
{
    public IPv6FactAttribute() =>
        Skip = NetworkInterface.GetAllNetworkInterfaces()
            .SelectMany(card => card.GetIPProperties().UnicastAddresses)
            .Any(unicast => unicast.Address.Equals(IPAddress.IPv6Loopback))
            ? null
            : "Needs the address ::1.";
}
