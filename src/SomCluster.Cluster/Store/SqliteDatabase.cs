using System.Data.Common;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace SomCluster.Cluster.Store;

/// <summary>
/// A store in one file. Its write-ahead log lets readers go on during a write, but needs shared memory, which a network
/// volume does not give. There it has a rollback journal.
/// </summary>
internal sealed class SqliteDatabase : Database
{
    private readonly string path;
    private readonly string connectionString;
    private readonly bool onNetwork;

    /// <param name="path">The file.</param>
    /// <param name="isOnNetwork">Judges the file's folder, in place of the operating system.</param>
    public SqliteDatabase(string path, Func<string, bool>? isOnNetwork = null)
    {
        if (path is "" or ":memory:" || path.Contains('\0') || Directory.Exists(path))
        {
            throw new InputException($"The store must be a file, such as {JobStore.DefaultLocation}; '{path}' is not.");
        }

        this.path = Path.GetFullPath(path);
        connectionString = new SqliteConnectionStringBuilder { DataSource = this.path }.ConnectionString;
        try
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(this.path)!);
            onNetwork = (isOnNetwork ?? Volume.IsOnNetwork)(folder.FullName);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var message = $"Cannot make the folder of the store {this.path}: {failure.Message}";
            throw Volume.IsLackOfRoom(failure)
                ? new StoreUnavailableException(message)
                : new InputException(message, failure);
        }
    }

    public override string Description => $"SQLite file {path}";

    public override string? Caution => onNetwork
        ? "The store is on a network volume, so it goes without SQLite's write-ahead log. It is safe only while a "
            + "single node uses it. A local disk or PostgreSQL is better"
        : null;

    public override string BytesType => "BLOB";

    public override string CounterType => "INTEGER PRIMARY KEY";

    // A write holds the whole file.
    public override string HoldRows => "";

    public override string CountStoreTables => "SELECT count(*) FROM sqlite_master WHERE name = 'somcluster_store'";

    public override string Contains(string text, string part) => $"holds({text}, {part})";

    public override async Task<DbConnection> ConnectAsync(TimeSpan timeout, CancellationToken cancellation)
    {
        var seconds = (int)Math.Ceiling(timeout.TotalSeconds);
        var connection = new SqliteConnection(connectionString) { DefaultTimeout = seconds };

        // SQLite's own functions know the case of ASCII letters only.
        connection.CreateFunction(
            "holds", (string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase));
        await connection.OpenAsync(cancellation);
        return connection;
    }

    public override async Task<DbTransaction> BeginWriteAsync(DbConnection connection, CancellationToken cancellation)
    {
        await using var command = connection.CreateCommand();
        command.CommandText = $"""
            PRAGMA journal_mode = {(onNetwork ? "DELETE" : "WAL")};
            PRAGMA journal_size_limit = 16777216;
            PRAGMA synchronous = EXTRA;
            PRAGMA fullfsync = ON;
            """;
        await command.ExecuteNonQueryAsync(cancellation);
        return ((SqliteConnection)connection).BeginTransaction(deferred: false);
    }

    public override bool IsMisconfigured(Exception failure) => failure is SqliteException
    {
        SqliteErrorCode: raw.SQLITE_ERROR or raw.SQLITE_NOTADB or raw.SQLITE_CORRUPT or raw.SQLITE_CANTOPEN
            or raw.SQLITE_READONLY or raw.SQLITE_PERM,
    } && !LacksRoom(failure);

    public override string Explain(Exception failure) =>
        LacksRoom(failure) ? "its disk has no room for another file." : failure.Message;

    public override void DropConnections()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    public override ValueTask DisposeAsync()
    {
        DropConnections();
        return ValueTask.CompletedTask;
    }

    /// <summary>SQLite has one code for a file that it may not make, and for a log that the disk has no room for.</summary>
    private bool LacksRoom(Exception failure) =>
        failure is SqliteException { SqliteErrorCode: raw.SQLITE_CANTOPEN } && Volume.IsFull(Path.GetDirectoryName(path)!);
}
