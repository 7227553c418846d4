using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace SomCluster.Cluster.Nodes;

/// <summary>Where a node listens, and what it tells the others.</summary>
internal sealed record Listener(IPAddress Address, int Port, HostPort Advertised)
{
    /// <exception cref="InputException">
    /// A setting is wrong, or the node would listen beyond loopback unprotected.
    /// </exception>
    public static Listener Of(NodeSettings settings)
    {
        if (settings.Port is < 0 or > IPEndPoint.MaxPort)
        {
            throw new InputException($"The port must be from 0 to {IPEndPoint.MaxPort}, not {settings.Port}.");
        }

        var address = Resolve(settings.Bind);
        if (!IPAddress.IsLoopback(address) && settings is { Secrets: null, Insecure: false })
        {
            throw new InputException(
                $"Listening on {settings.Bind} would let anyone on the network use this node. Make secrets with "
                + "`somcluster secrets DIR` and pass --secrets DIR, or pass --insecure on a network that you trust.");
        }

        var port = settings.Port == 0 ? Try(address, 0) : settings.Port;
        var everywhere = address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);
        return new Listener(address, port, settings.Advertise is { } advertise
            ? HostPort.Parse(advertise, port)
            : HostPort.Of(everywhere ? OwnAddress(address.AddressFamily) : address, port));
    }

    /// <exception cref="InputException">The port is taken, or the address is not this machine's.</exception>
    public void RequireFree() => Try(Address, Port);

    private static int Try(IPAddress address, int port)
    {
        try
        {
            using var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(address, port));
            return ((IPEndPoint)socket.LocalEndPoint!).Port;
        }
        catch (SocketException error)
        {
            var advice = error.SocketErrorCode == SocketError.AddressAlreadyInUse ? " Choose another with --port." : "";
            throw new InputException($"Cannot listen on {HostPort.Of(address, port)}: {error.Message}.{advice}", error);
        }
    }

    private static IPAddress Resolve(string host)
    {
        try
        {
            return IPAddress.TryParse(host, out var address)
                ? address
                : Dns.GetHostAddresses(host)
                    .OrderBy(found => found.AddressFamily != AddressFamily.InterNetwork).First();
        }
        catch (Exception error) when (error is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException($"Cannot listen on '{host}': it is not an IP address or a known name.", error);
        }
    }

    /// <summary>The address of the interface that has a gateway, or else of any that is up.</summary>
    private static IPAddress OwnAddress(AddressFamily family) =>
        NetworkInterface.GetAllNetworkInterfaces()
            .Where(card => card.OperationalStatus is OperationalStatus.Up or OperationalStatus.Unknown)
            .Select(card => card.GetIPProperties())
            .OrderByDescending(card => card.GatewayAddresses.Count > 0)
            .SelectMany(card => card.UnicastAddresses, (_, unicast) => unicast.Address)
            .FirstOrDefault(
                found => found.AddressFamily == family && !IPAddress.IsLoopback(found) && !found.IsIPv6LinkLocal)
        ?? (family == AddressFamily.InterNetwork ? IPAddress.Loopback : IPAddress.IPv6Loopback);
}
