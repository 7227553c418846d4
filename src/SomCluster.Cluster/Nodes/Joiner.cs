using System.Collections.Concurrent;
using System.Diagnostics;
using Akka.Actor;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Setup;
using SomCluster.Cluster.Store;
using AkkaCluster = Akka.Cluster.Cluster;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// Gets a node into a cluster, in whatever order the nodes start. It probes its seeds, the coordinator nodes that it has
/// heard of and those that the store names, and joins the first that is a member. When there is none, the store's lease
/// picks the one coordinator node that may found a cluster.
/// </summary>
internal sealed class Joiner(NodeState node, ActorSystem system, AkkaCluster cluster)
{
    private static readonly TimeSpan Round = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly ConcurrentQueue<(HostPort From, ProbeAnswer Answer)> answers = new();
    private readonly ConcurrentDictionary<HostPort, bool> candidates = new();
    private readonly ConcurrentDictionary<HostPort, string?> troubles = new();
    private readonly Stopwatch leaseStill = Stopwatch.StartNew();
    private readonly Stopwatch searching = Stopwatch.StartNew();
    private Lease? lease;
    private volatile bool metKin;
    private TimeSpan nextComplaint = Patience;

    private HostPort Self => node.Listener.Advertised;

    private bool Joined => cluster.State.Members.Any(member => member.UniqueAddress == cluster.SelfUniqueAddress);

    /// <exception cref="NodeException">The cluster has another protocol or another store.</exception>
    public async Task JoinAsync(CancellationToken cancellation)
    {
        var prober = system.ActorOf(ActorProps.Of(() => new Prober(answers)));
        using var ringing = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            foreach (var seed in node.Seeds)
            {
                _ = RingAsync(seed, ringing.Token);
            }

            await SearchAsync(prober, cancellation);
        }
        finally
        {
            await ringing.CancelAsync();
            system.Stop(prober);
        }
    }

    private async Task SearchAsync(IActorRef prober, CancellationToken cancellation)
    {
        Consider(node.Coordinators);
        while (!Joined)
        {
            if ((ReadAnswers() ?? await TryFoundAsync(cancellation)) is { } target)
            {
                cluster.Join(target.Beside(cluster.SelfAddress));
                for (var asked = Stopwatch.StartNew(); !Joined && asked.Elapsed < Patience;)
                {
                    await Task.Delay(Round / 5, cancellation);
                }

                // A cluster that is still removing its lost members admits nobody, and is no reason to found another.
                leaseStill.Restart();
                answers.Clear();
                continue;
            }

            foreach (var candidate in candidates.Keys)
            {
                system.ActorSelection(new RootActorPath(candidate.Beside(cluster.SelfAddress)) / "user" / ProbeResponder.Name)
                    .Tell(new Probe { Protocol = node.Settings.Protocol }, prober);
            }

            Complain();
            await Task.Delay(Round, cancellation);
        }
    }

    /// <summary>Keeps finding out who is behind a seed, since its name may come to stand for other nodes.</summary>
    private async Task RingAsync(HostPort seed, CancellationToken cancellation)
    {
        var resolver = new AddressResolver(cluster.SelfAddress, node.Settings.Secrets);
        while (!cancellation.IsCancellationRequested)
        {
            var (names, trouble) = await resolver.RingAsync(seed, cancellation);
            if (names.Contains(Self))
            {
                metKin = true;
            }

            Consider(names);
            troubles[seed] = names.Length > 0
                ? $"{string.Join(" and ", names.Distinct())} cannot be reached under that name, or has no coordinator"
                : trouble;
            await Task.Delay(names.Length > 0 || searching.Elapsed > 6 * Patience ? 4 * Round : Round, cancellation);
        }
    }

    private void Consider(IEnumerable<HostPort> nodes)
    {
        foreach (var other in nodes.Where(other => other != Self))
        {
            candidates[other] = true;
        }
    }

    /// <summary>A coordinator node to join, if one has answered.</summary>
    private HostPort? ReadAnswers()
    {
        while (answers.TryDequeue(out var next))
        {
            var (from, answer) = next;
            var foreign = node.Store is { } store && answer.Store.Length > 0 && answer.Store != store.Identity;
            if (foreign && node.Seeds.Length == 0)
            {
                // An address from the store's lease that another cluster has since taken.
                continue;
            }

            if (answer.Protocol != node.Settings.Protocol)
            {
                throw new NodeException(
                    $"The cluster at {from} refuses this node: it speaks protocol version {answer.Protocol}, and this "
                    + $"node version {node.Settings.Protocol}. Run the same release of SomCluster on every node.");
            }

            if (foreign)
            {
                throw new NodeException(
                    $"The cluster at {from} refuses this node as a coordinator: it has a different store. "
                    + "Give every coordinator node the same --store, or leave it out to join as a worker.");
            }

            if (answer is { Member: true, Store.Length: > 0 })
            {
                return from;
            }

            metKin |= answer.Store.Length > 0;
            Consider(answer.Coordinators.Select(coordinator => HostPort.Parse(coordinator)));
        }

        return null;
    }

    /// <summary>This node itself, if it has won the right to found the cluster.</summary>
    private async Task<HostPort?> TryFoundAsync(CancellationToken cancellation)
    {
        if (node.Store is not { } store)
        {
            return null;
        }

        try
        {
            var latest = await store.ReadLeaseAsync(cancellation);
            if (latest.Beat != lease?.Beat)
            {
                leaseStill.Restart();
            }

            lease = latest;
            HostPort[] others =
                [.. lease.Coordinators.Select(name => HostPort.Parse(name)).Where(other => other != Self)];
            Consider(others);

            // A node that was told to join founds nothing until it knows that its store is the cluster's.
            var entitled = node.Seeds.Length == 0 || metKin || others.Length > 0 || node.Coordinators.Length > 0;
            var vacant = others.Length == 0 || leaseStill.Elapsed > Patience;
            return entitled && vacant && await store.ClaimLeaseAsync(lease, node.Name, cancellation) ? Self : null;
        }
        catch (StoreUnavailableException)
        {
            // Nobody could renew the lease meanwhile, so its stillness would prove nothing.
            leaseStill.Restart();
            return null;
        }
    }

    private void Complain()
    {
        if (searching.Elapsed < nextComplaint)
        {
            return;
        }

        nextComplaint += TimeSpan.FromSeconds(30);
        var tried = node.Seeds.Length > 0
            ? node.Seeds.Select(seed => $"{seed} ({troubles.GetValueOrDefault(seed) ?? "no answer"})")
            : candidates.Keys.Select(candidate => $"{candidate} (named by the store)");
        node.Log.Warning("Cannot join yet, and still trying: {Seeds:l}", string.Join(", ", tried));
    }

    private sealed class Prober(ConcurrentQueue<(HostPort, ProbeAnswer)> answers) : UntypedActor
    {
        protected override void OnReceive(object message)
        {
            if (message is ProbeAnswer answer)
            {
                answers.Enqueue((HostPort.Of(Sender.Path.Address), answer));
            }
        }
    }
}
