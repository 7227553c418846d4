using System.Collections.Concurrent;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace SomCluster.Testing;

/// <summary>
/// Ports for servers that are stopped and started again. They lie below the range that the system hands to outgoing
/// connections, which could otherwise take one in between.
/// </summary>
internal static class FreePort
{
    private const int First = 20_000;
    private const int Count = 12_000;

    /// <summary>A port is free between its choice and its use, so a lock on a file keeps other test runs off it.</summary>
    private static readonly ConcurrentBag<FileStream> Claims = [];

    private static int last = Environment.ProcessId * 397 % Count;

    public static bool HasIPv6 => NetworkInterface.GetAllNetworkInterfaces()
        .SelectMany(card => card.GetIPProperties().UnicastAddresses)
        .Any(unicast => unicast.Address.Equals(IPAddress.IPv6Loopback));

    public static int Next()
    {
        var folder = Path.Combine(Path.GetTempPath(), $"somcluster-ports-{Environment.UserName}");
        Directory.CreateDirectory(folder);
        for (var tries = 0; tries < Count; tries++)
        {
            var port = First + Interlocked.Increment(ref last) % Count;
            try
            {
                Claims.Add(File.Open(Path.Combine(folder, $"{port}"), FileMode.OpenOrCreate, FileAccess.Write));
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (Exception error) when (error is IOException or SocketException)
            {
                // Another program has it.
            }
        }

        throw new IOException("No port is free.");
    }
}
