using System.Runtime.CompilerServices;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;
using Akka.Event;
using Akka.Remote.Transport.DotNetty;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Setup;
using SomCluster.Cluster.Workers;
using AkkaCluster = Akka.Cluster.Cluster;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// One life of a node's actor system. Akka never takes back a member that it has downed, so every failure of membership
/// has the same cure: end this incarnation and begin the next.
/// </summary>
internal sealed class Incarnation(NodeState node)
{
    public const string CoordinatorRole = "coordinator";
    public const string CoordinatorPath = "/user/singleton/coordinator";

    /// <summary>With the time for the last checkpoints, this stays within the 10 s that Docker gives.</summary>
    private static readonly TimeSpan LeaveTimeout = TimeSpan.FromSeconds(4);

    private readonly TaskCompletionSource<string> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool leaving;
    private long refusalLoggedAt = long.MinValue / 2;

    public NodeState Node => node;

    /// <summary>Ends the incarnation, with a sentence for the log.</summary>
    public void End(string reason) => ending.TrySetResult(reason);

    /// <summary>Ends it as a stop would, with its work handed over, so that no other node has to miss it first.</summary>
    public void Leave(string reason)
    {
        leaving = true;
        End(reason);
    }

    /// <summary>
    /// Joins and serves. Returns why it had to end, or throws once it has left because it was stopped.
    /// </summary>
    public async Task<string> LiveAsync(CancellationToken stop)
    {
        ActorSystem system;
        try
        {
            system = ActorSystem.Create("somcluster", Setup());
        }
        catch (Exception error)
        {
            var cause = $"The node's actor system did not start: {error.GetBaseException().Message}";
            return node.Restarts > 0 ? $"{cause}." : throw new NodeException(cause, error);
        }

        using var alive = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var cluster = AkkaCluster.Get(system);
        var pool = StartActors(system);
        try
        {
            _ = node.Store is { } store ? new LeaseWatch(store, cluster, node.Log).RunAsync(alive.Token) : null;
            var joining = new Joiner(node, system, cluster).JoinAsync(alive.Token);
            var overdue = Task.Delay(node.Settings.LongestJoin, CancellationToken.None);
            var first = await Task.WhenAny(joining, ending.Task, overdue);
            if (first == joining)
            {
                await joining;
            }
            else if (first == overdue)
            {
                // Akka has no way to drop a connection that lives but carries no message, except to start afresh.
                End($"No cluster has admitted this node in {node.Settings.LongestJoin.TotalSeconds:0} s.");
            }

            var reason = await ending.Task.WaitAsync(stop);
            await (leaving ? LeaveAsync(system, cluster, pool) : Task.CompletedTask);
            return reason;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            await LeaveAsync(system, cluster, pool);
            throw;
        }
        finally
        {
            await alive.CancelAsync();
            await Quietly(system.Terminate(), TimeSpan.FromSeconds(stop.IsCancellationRequested ? 1 : 15));
        }
    }

    /// <summary>Waits for a step of a shutdown, which goes on whether the step succeeds or not.</summary>
    private static ConfiguredTaskAwaitable Quietly(Task step, TimeSpan timeout) =>
        step.WaitAsync(timeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private IActorRef StartActors(ActorSystem system)
    {
        system.RegisterOnTermination(() => End(Uplink.Downed));
        system.EventStream.Subscribe(system.ActorOf(ActorProps.Of(() => new AkkaLog(node)), "log"), typeof(LogEvent));
        system.ActorOf(ActorProps.Of(() => new ProbeResponder(node)), ProbeResponder.Name);
        var pool = system.ActorOf(WorkerPool.Props(node.Name, node.Threads, node.Meters), "workers");
        system.ActorOf(ActorProps.Of(() => new Uplink(this, pool)), "uplink");
        if (node.Store is { } store)
        {
            system.Settings.InjectTopLevelFallback(ClusterSingleton.DefaultConfig());
            var host = ActorProps.Of(() => new CoordinatorHost(this, store));
            var settings = ClusterSingletonManagerSettings.Create(system);
            system.ActorOf(ClusterSingletonManager.Props(host, PoisonPill.Instance, settings), "singleton");
        }

        return pool;
    }

    private async Task LeaveAsync(ActorSystem system, AkkaCluster cluster, IActorRef pool)
    {
        node.Log.Information("Leaving the cluster");
        await Quietly(pool.Ask<Leaving>(new Leaving(), CancellationToken.None), TimeSpan.FromSeconds(1));
        await Quietly(node.Registry?.CheckpointAllAsync() ?? Task.CompletedTask, LeaveTimeout);

        // The last coordinator node has nobody to hand over to, and its workers start afresh in any case.
        if (cluster.State.Members.Any(other => other.HasRole(CoordinatorRole) && other.Address != cluster.SelfAddress))
        {
            await Quietly(
                CoordinatedShutdown.Get(system).Run(CoordinatedShutdown.ClrExitReason.Instance), LeaveTimeout);
        }
    }

    private ActorSystemSetup Setup()
    {
        var (address, port, advertised) = node.Listener;
        var secrets = node.Settings.Secrets;
        var fixedSettings = ConfigurationFactory.ParseString($$"""
            akka.cluster.roles = [{{(node.Store is null ? "" : CoordinatorRole)}}]
            akka.loglevel = {{(node.Tuning.LogAkka ? "INFO" : "ERROR")}}
            akka.remote.dot-netty.tcp {
              hostname = "{{address}}"
              port = {{port}}
              public-hostname = "{{advertised.Host}}"
              public-port = {{advertised.Port}}
              enable-ssl = {{(secrets is null ? "off" : "on")}}
            }
            """);
        var bootstrap = BootstrapSetup.Create().WithConfig(fixedSettings.WithFallback(node.Config));
        return secrets is null
            ? ActorSystemSetup.Create(bootstrap)
            : bootstrap.And(new DotNettySslSetup(
                secrets.NodeCertificate,
                suppressValidation: false,
                requireMutualAuthentication: true,
                (certificate, _, peer, _, _) => Admit(secrets.Root.NodeFault(certificate), peer)));
    }

    private bool Admit(string? fault, string peer)
    {
        if (fault is not null && Environment.TickCount64 - refusalLoggedAt > 10_000)
        {
            refusalLoggedAt = Environment.TickCount64;
            node.Log.Warning(
                "Refused a connection with {Peer:l}: its certificate {Fault:l}. All nodes need the same --secrets",
                peer, fault);
        }

        return fault is null;
    }
}
