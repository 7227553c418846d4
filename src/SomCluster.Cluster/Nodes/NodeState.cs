using Akka.Configuration;
using Serilog;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Registry;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Nodes;

/// <summary>What a node keeps when it restarts its actor system.</summary>
internal sealed class NodeState
{
    private volatile Session? session;
    private volatile HostPort[] coordinators = [];

    /// <exception cref="InputException">A setting is wrong.</exception>
    public NodeState(NodeSettings settings, ILogger log)
    {
        Settings = settings;
        Threads = settings.Threads ?? Environment.ProcessorCount;
        if (Threads < 0)
        {
            throw new InputException("The number of threads must not be negative.");
        }

        Seeds = [.. settings.Join.Select(seed => HostPort.Parse(seed))];
        Listener = Listener.Of(settings);
        var overrides = ParseOverrides(settings.Hocon);
        Config = overrides.WithFallback(Hocon.Node);
        Tuning = Tuning.Read(Config, overrides);
        Log = log.ForContext("Node", Name);
    }

    public NodeSettings Settings { get; }

    public int Threads { get; }

    public HostPort[] Seeds { get; }

    public Listener Listener { get; }

    public Config Config { get; }

    public Tuning Tuning { get; }

    public ILogger Log { get; }

    public WorkMeters Meters { get; } = new();

    public string Name => Listener.Advertised.ToString();

    /// <summary>Null on a node that only works.</summary>
    public IJobStore? Store { get; set; }

    /// <summary>The link to the coordinator, while there is one.</summary>
    public Session? Session
    {
        get => session;
        set => session = value;
    }

    /// <summary>The coordinator nodes that it last knew, through which it can rejoin when its seeds are gone.</summary>
    public HostPort[] Coordinators
    {
        get => coordinators;
        set => coordinators = value;
    }

    /// <summary>The registry, while this node hosts the coordinator.</summary>
    public JobRegistry? Registry { get; set; }

    public int Members { get; set; }

    public int Restarts { get; set; }

    private static Config ParseOverrides(string text)
    {
        try
        {
            return ConfigurationFactory.ParseString(text);
        }
        catch (Exception)
        {
            // The parser's words may quote the file, and the file may hold the store's password.
            throw new InputException("The node's config file is not valid HOCON.");
        }
    }
}
