using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Security;

namespace SomCluster.Cluster.Nodes;

/// <summary>What an operator says about a node. The HTTP port is the business of whoever hosts the API.</summary>
internal sealed record NodeSettings
{
    public const int DefaultPort = 7400;

    /// <summary>The port for other nodes. 0 takes any free one.</summary>
    public int Port { get; init; } = DefaultPort;

    /// <summary>The IP address or name to listen on.</summary>
    public string Bind { get; init; } = "127.0.0.1";

    /// <summary>
    /// HOST or HOST:PORT, as other nodes reach this one. By default the bound address, or the machine's own address
    /// when it listens on all.
    /// </summary>
    public string? Advertise { get; init; }

    /// <summary>Nodes of the cluster to join, each HOST:PORT, or HOST for the default port.</summary>
    public IReadOnlyList<string> Join { get; init; } = [];

    /// <summary>A SQLite file or a PostgreSQL connection. It may hold a password, so it is never logged.</summary>
    public string? Store { get; init; }

    /// <summary>How long ended jobs are kept while this node coordinates. By default, for ever.</summary>
    public TimeSpan? Keep { get; init; }

    /// <summary>
    /// How many workers; 0 only coordinates. By default the cores that the machine or container allows.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>With these, nodes speak mutual TLS.</summary>
    public Secrets? Secrets { get; init; }

    /// <summary>Allows listening beyond loopback without secrets.</summary>
    public bool Insecure { get; init; }

    /// <summary>HOCON that overrides config/node.conf: the text of the operator's config file.</summary>
    public string Hocon { get; init; } = "";

    /// <summary>The protocol that the node speaks.</summary>
    public int Protocol { get; init; } = PacketSerializer.Protocol;

    /// <summary>How long it tries to join before it starts afresh, with new connections.</summary>
    public TimeSpan LongestJoin { get; init; } = TimeSpan.FromSeconds(45);

    public bool MayCoordinate => Store is not null || Join.Count == 0;

    /// <summary>Keeps the store's password out of any log.</summary>
    public override string ToString() => $"{Bind}:{Port}";
}
