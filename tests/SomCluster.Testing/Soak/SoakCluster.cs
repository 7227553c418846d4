using System.Text.Json.Nodes;

namespace SomCluster.Testing;

/// <summary>
/// Two workers, with three coordinator nodes on PostgreSQL or one on SQLite. Each has a host of its own on a private
/// network, and the store a disk of its own.
/// </summary>
internal sealed class SoakCluster : IDisposable
{
    private const int Workers = 2;

    private readonly Site site;
    private readonly Network network;
    private readonly SmallDisk disk = new();
    private readonly PostgresServer? postgres;
    private readonly NodeProcess[] nodes;

    /// <summary>The nodes' hosts as faults count them, with the active coordinator first.</summary>
    private int[] order = [];

    public SoakCluster(Site site, bool onPostgres)
    {
        (this.site, Coordinators) = (site, onPostgres ? 3 : 1);
        network = new Network(Size + 2);
        postgres = onPostgres ? new(network.Address(DatabaseHost), network.Prefix(DatabaseHost), disk.Folder) : null;
        var store = postgres?.Store ?? Path.Combine(disk.Folder, "jobs.db");
        nodes = new NodeProcess[Size];
        for (var host = 0; host < Size; host++)
        {
            var seeds = string.Join(',', nodes.Take(Coordinators).Select(node => node?.Address));
            string[] role = host < Coordinators ? ["--store", store] : ["--join", seeds];
            nodes[host] = site.NodeOn(
                network.Address(host), network.Prefix(host), host < Coordinators ? 0 : 1, ["--insecure", .. role]);
        }

        Client = network.ClientOn(DatabaseHost + 1);
        Client.Timeout = Eventually.Patience;
    }

    public int Coordinators { get; }

    public int Size => Coordinators + Workers;

    /// <summary>On a host that no fault cuts off.</summary>
    public HttpClient Client { get; }

    public string[] Urls => [.. nodes.Select(node => node.Url)];

    private int DatabaseHost => Size;

    /// <summary>Waits until every node is ready, and sees every other as a member that offers its threads.</summary>
    public Task AwaitWholeAsync() => Soak.UntilAsync("the cluster is whole again", async () =>
    {
        if (nodes.FirstOrDefault(node => node.HasExited) is { } dead)
        {
            throw new InvalidOperationException($"The node {dead.Address} has ended by itself, with {dead.ExitCode}.");
        }

        await Task.Delay(200);
        return await IsWholeAsync();
    });

    public async Task SufferAsync(Fault fault)
    {
        await Task.Delay(fault.Start);
        var undo = await BeginAsync(fault.Kind, order[fault.Node]);
        await Task.Delay(fault.Length);
        undo();
    }

    public void Dispose()
    {
        Client.Dispose();
        Array.ForEach(nodes, node => node.Kill());
        disk.Clear();
        postgres?.Dispose();
        network.Dispose();
        disk.Dispose();
    }

    private async Task<bool> IsWholeAsync()
    {
        try
        {
            foreach (var url in Urls)
            {
                await Client.GetStringAsync($"{url}/readyz");
                var members = JsonNode.Parse(await Client.GetStringAsync($"{url}/nodes")).AsArray();
                if (members.Count(member => (string)member["state"] == "up") != Size
                    || members.Sum(member => (int)member["threads"]) != Workers)
                {
                    return false;
                }

                var active = (string)members.Single(member => (bool)member["coordinating"])["address"];
                order = [.. Enumerable.Range(0, Size).OrderBy(host => nodes[host].Address != active)];
            }

            return true;
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return false;
        }
    }

    private async Task<Action> BeginAsync(FaultKind kind, int host)
    {
        int[] peers = [.. Enumerable.Range(0, Size).Where(other => other != host)];
        switch (kind)
        {
            case FaultKind.Kill:
                return Kill(host);
            case FaultKind.KillTwoOfThree:
                return Kill(order[0]) + Kill(host);
            case FaultKind.Restart:
                nodes[host].Signal("TERM");
                return (await nodes[host].EndAsync()).Code is not 0 and var code
                    ? throw new InvalidOperationException($"{nodes[host].Address} answered SIGTERM with exit code {code}.")
                    : Kill(host);
            case FaultKind.Freeze:
                nodes[host].Signal("STOP");
                return () => nodes[host].Signal("CONT");
            case FaultKind.Partition:
                return network.Cut([host], peers);
            case FaultKind.Isolate:
                return network.Cut([host], [.. peers, DatabaseHost]);
            case FaultKind.CutFromDatabase:
                return network.Cut([host], [DatabaseHost]);
            case FaultKind.CrashDatabase:
                postgres.Crash();
                return postgres.Start;
            default:
                disk.Fill();
                return ClearDisk;
        }
    }

    private Action Kill(int host)
    {
        nodes[host].Kill();
        return () => nodes[host] = site.Restart(nodes[host]);
    }

    private void ClearDisk()
    {
        disk.Clear();
        if (postgres is { IsRunning: false })
        {
            postgres.Start();
        }
    }
}
