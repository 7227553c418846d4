namespace SomCluster.EndToEnd.Tests;

/// <summary>
/// Hosts on a private network: a network namespace each, joined by a bridge in a namespace of its own. Nothing touches
/// the machine's own network.
/// </summary>
internal sealed class Network : IDisposable
{
    private readonly string name = $"som{Guid.NewGuid():N}"[..11];
    private readonly List<string> made = [];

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
    public void Cut(int[] some, int[] others)
    {
        var far = string.Join(", ", others.Select(Address));
        foreach (var host in some)
        {
            Nft(host, $$"""
                table ip cut {
                  chain in { type filter hook input priority 0; ip saddr { {{far}} } drop; }
                  chain out { type filter hook output priority 0; ip daddr { {{far}} } drop; }
                }
                """);
        }
    }

    public void Heal()
    {
        for (var host = 0; host < made.Count - 1; host++)
        {
            Nft(host, "flush ruleset");
        }
    }

    public void Dispose() => Ip([.. made.Select(space => $"netns delete {space}")]);

    private static void Ip(params string[] commands)
    {
        foreach (var command in commands)
        {
            Tool.Run([Tool.Find("ip"), .. command.Split(' ')]);
        }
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
