using System.Data.Common;

namespace SomCluster.Cluster.Store;

/// <summary>What differs between SQLite and PostgreSQL. The statements that they share are the store's.</summary>
internal abstract class Database : IAsyncDisposable
{
    public abstract string Description { get; }

    /// <summary>What the operator should know about this place for a store, if anything.</summary>
    public virtual string? Caution => null;

    /// <summary>The column type for bytes.</summary>
    public abstract string BytesType { get; }

    /// <summary>The column type of a key that counts upward by itself.</summary>
    public abstract string CounterType { get; }

    /// <summary>Ends a SELECT so that its rows cannot change before the transaction does.</summary>
    public abstract string HoldRows { get; }

    /// <summary>A query that counts the tables named <c>somcluster_store</c>.</summary>
    public abstract string CountStoreTables { get; }

    /// <summary>Makes nodes that start together take turns at making the tables, if a write alone does not.</summary>
    public virtual string? SchemaLock => null;

    /// <summary>The condition that a text holds another, in any case.</summary>
    public abstract string Contains(string text, string part);

    public abstract Task<DbConnection> ConnectAsync(TimeSpan timeout, CancellationToken cancellation);

    /// <summary>Begins a transaction whose commit is durable.</summary>
    public abstract Task<DbTransaction> BeginWriteAsync(DbConnection connection, CancellationToken cancellation);

    /// <summary>Whether the operator must change something, as opposed to wait.</summary>
    public abstract bool IsMisconfigured(Exception failure);

    /// <summary>The cause of a failure, without any secret.</summary>
    public virtual string Explain(Exception failure) => failure.Message;

    /// <summary>Closes idle connections, which a failure has made suspect.</summary>
    public abstract void DropConnections();

    public abstract ValueTask DisposeAsync();
}
