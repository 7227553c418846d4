using System.Buffers.Binary;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using Akka.Actor;
using Google.Protobuf;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Security;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// Asks whoever listens at an address for the name that it advertises. Akka drops what is sent to a node under any other
/// name, and an operator may well write a host name, an alias or an IP address. Akka's handshake holds the name, but
/// Akka does not show it, so this makes one of its own and hangs up.
/// </summary>
internal sealed class AddressResolver(Address self, Secrets? secrets)
{
    private const int Associate = 1;
    private const int LongestAnswer = 4096;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Rings at each IP address of a host, and gives the names that answered, with the reason if any did not.
    /// </summary>
    public async Task<(HostPort[] Names, string? Trouble)> RingAsync(HostPort seed, CancellationToken cancellation)
    {
        IPAddress[] addresses;
        try
        {
            addresses = await Dns.GetHostAddressesAsync(seed.Host.Trim('[', ']'), cancellation);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            return ([], "the name is not known");
        }

        var answers = await Task.WhenAll(addresses.Select(address => RingAsync(address, seed.Port, cancellation)));
        return (
            [.. answers.Select(answer => answer.Name).OfType<HostPort>()],
            answers.Select(answer => answer.Trouble).MaxBy(trouble => trouble?.Length));
    }

    private async Task<(HostPort? Name, string? Trouble)> RingAsync(
        IPAddress address, int port, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(Patience);
        string? fault = null;
        try
        {
            using var client = new TcpClient(address.AddressFamily);
            await client.ConnectAsync(address, port, deadline.Token);
            if (secrets is null)
            {
                return (await GreetAsync(client.GetStream(), deadline.Token), null);
            }

            await using var tls = new SslStream(client.GetStream());
            var options = new SslClientAuthenticationOptions
            {
                TargetHost = "somcluster",
                LocalCertificateSelectionCallback = (_, _, _, _, _) => secrets.NodeCertificate,
                RemoteCertificateValidationCallback = (_, certificate, _, _) =>
                    (fault = secrets.Root.NodeFault(certificate)) is null,
            };
            await tls.AuthenticateAsClientAsync(options, deadline.Token);
            return (await GreetAsync(tls, deadline.Token), null);
        }
        catch (SocketException error)
        {
            return (null, error.Message.ToLowerInvariant());
        }
        catch (Exception error) when (error is IOException or AuthenticationException or OperationCanceledException)
        {
            return (null, (fault, error) switch
            {
                (not null, _) => $"its certificate {fault}, and all nodes need the same --secrets",
                (_, OperationCanceledException) => "no answer",
                _ => "it hung up; is that a node's --port, and do both nodes have the same --secrets or none?",
            });
        }
    }

    /// <summary>Makes the handshake on an open connection, and gives the name of the node at its other end.</summary>
    public async Task<HostPort> GreetAsync(Stream stream, CancellationToken cancellation)
    {
        // Under a system name of its own, so that the other node does not take this for the real connection.
        var origin = new Handshake.Types.Origin
        {
            System = $"resolver{Random.Shared.Next(1000)}",
            Host = self.Host,
            Port = (uint)self.Port!.Value,
            Protocol = self.Protocol["akka.".Length..],
        };
        var greeting =
            new Handshake { Control = new() { Command = Associate, Party = new() { Origin = origin, Uid = 1 } } };
        var length = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(length, greeting.CalculateSize());
        await stream.WriteAsync((byte[])[.. length, .. greeting.ToByteArray()], cancellation);

        await stream.ReadExactlyAsync(length, cancellation);
        var answer = new byte[Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(length), LongestAnswer)];
        await stream.ReadExactlyAsync(answer, cancellation);
        return Handshake.Parser.ParseFrom(answer).Control?.Party?.Origin is { } other && other.System == self.System
            ? new HostPort(other.Host, (int)other.Port)
            : throw new IOException("That is not a SomCluster node.");
    }
}
