using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace SomCluster.Testing;

/// <summary>
/// Hosts on a private network: a network namespace each, joined by a bridge in a namespace of its own. Nothing touches
/// the machine's own network.
/// </summary>
internal sealed class Network : IDisposable
{
    private readonly string name = $"som{Guid.NewGuid():N}"[..11];
    private readonly List<string> made = [];
    private int cuts;

    public Network(int hosts)
    {
        try
        {
            var hub = Add("hub");
            Ip($"-n {hub} link add hub type bridge", $"-n {hub} link set hub up");
            for (var host = 0; host < hosts; host++)
            {
                var space = Add($"{host}");
                Ip(
                    $"-n {hub} link add port{host} type veth peer name eth0 netns {space}",
                    $"-n {hub} link set port{host} master hub up",
                    $"-n {space} address add {Address(host)}/24 dev eth0",
                    $"-n {space} link set eth0 up",
                    $"-n {space} link set lo up");
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static bool Available =>
        OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess && Tool.Find("ip") is not null
        && Tool.Find("nft") is not null && Tool.Succeeds("unshare", "--net", "--mount", "true");

    public string Subnet { get; } = "10.77.0";

    public string Address(int host) => $"{Subnet}.{host + 1}";

    /// <summary>The words that run a command on a host.</summary>
    public string[] Prefix(int host) => [Tool.Find("ip"), "netns", "exec", $"{name}-{host}"];

    /// <summary>Drops every packet between two groups of hosts, in both directions.</summary>
    /// <returns>What undoes this cut alone.</returns>
    public Action Cut(int[] some, int[] others)
    {
        var table = $"cut{Interlocked.Increment(ref cuts)}";
        var far = string.Join(", ", others.Select(Address));
        foreach (var host in some)
        {
            Nft(host, $$"""
                table ip {{table}} {
                  chain in { type filter hook input priority 0; ip saddr { {{far}} } drop; }
                  chain out { type filter hook output priority 0; ip daddr { {{far}} } drop; }
                }
                """);
        }

        return () => Array.ForEach(some, host => Nft(host, $"delete table ip {table}"));
    }

    public void Heal()
    {
        for (var host = 0; host < made.Count - 1; host++)
        {
            Nft(host, "flush ruleset");
        }
    }

    /// <summary>A client in this process, whose connections start from one of the hosts.</summary>
    public HttpClient ClientOn(int host) => new(new SocketsHttpHandler
    {
        UseProxy = false,
        ConnectCallback = async (context, cancellation) =>
        {
            // A socket stays in the namespace of the thread that made it, and this thread is never used again.
            var socket = await Task.Factory.StartNew(
                () => OpenSocket(host), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            try
            {
                await socket.ConnectAsync(context.DnsEndPoint, cancellation);
                return new NetworkStream(socket, ownsSocket: true);
            }
            catch
            {
                socket.Dispose();
                throw;
            }
        },
    });

    public void Dispose() => Ip([.. made.Select(space => $"netns delete {space}")]);

    [DllImport("libc", EntryPoint = "setns", SetLastError = true)]
    private static extern int EnterNamespace(int descriptor, int kind);

    private static void Ip(params string[] commands)
    {
        foreach (var command in commands)
        {
            Tool.Run([Tool.Find("ip"), .. command.Split(' ')]);
        }
    }

    private Socket OpenSocket(int host)
    {
        using var space = File.OpenHandle($"/run/netns/{name}-{host}", share: FileShare.ReadWrite);
        return EnterNamespace((int)space.DangerousGetHandle(), 0) == 0
            ? new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
            : throw new IOException($"Cannot enter host {host}: {Marshal.GetLastPInvokeErrorMessage()}");
    }

    private void Nft(int host, string rules) => Tool.Run([.. Prefix(host), Tool.Find("nft"), "-f", "-"], rules + "\n");

    private string Add(string suffix)
    {
        var space = $"{name}-{suffix}";
        Ip($"netns add {space}");
        made.Add(space);
        return space;
    }
}
