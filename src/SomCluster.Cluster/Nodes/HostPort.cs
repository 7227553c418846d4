using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Akka.Actor;

namespace SomCluster.Cluster.Nodes;

/// <summary>Where a node is. An IPv6 host keeps its brackets.</summary>
internal sealed record HostPort(string Host, int Port)
{
    /// <summary>Reads HOST:PORT or HOST.</summary>
    /// <exception cref="InputException">It is neither.</exception>
    public static HostPort Parse(string text, int defaultPort = NodeSettings.DefaultPort)
    {
        text = text.Trim().ToLowerInvariant();
        if (IPAddress.TryParse(text, out var ip) && !text.StartsWith('[') && text.Count(letter => letter == ':') > 1)
        {
            return Of(ip, defaultPort);
        }

        var colon = text.EndsWith(']') ? -1 : text.LastIndexOf(':');
        var host = colon < 0 ? text : text[..colon];
        var port = defaultPort;
        var readable = colon < 0
            || int.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out port);
        return readable && port is > 0 and <= IPEndPoint.MaxPort && Uri.CheckHostName(host) != UriHostNameType.Unknown
            ? (host[0] == '[' && IPAddress.TryParse(host, out ip) ? Of(ip, port) : new HostPort(host, port))
            : throw new InputException(
                $"'{text}' is not a node's address. Write HOST:PORT, such as 10.0.0.5:{defaultPort}.");
    }

    public static HostPort Of(IPAddress address, int port) =>
        new(address.AddressFamily == AddressFamily.InterNetworkV6 ? $"[{address}]" : $"{address}", port);

    public static HostPort Of(Address address) => new(address.Host!, address.Port!.Value);

    /// <summary>The Akka address of this node, in the system and with the protocol of another.</summary>
    public Address Beside(Address other) => new(other.Protocol, other.System, Host, Port);

    public override string ToString() => $"{Host}:{Port}";
}
