using System.Data.Common;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace SomCluster.Cluster.Store;

/// <summary>A store in one file. Its write-ahead log lets readers go on during a write.</summary>
internal sealed class SqliteDatabase : Database
{
    private readonly string path;
    private readonly string connectionString;

    public SqliteDatabase(string path)
    {
        if (path is "" or ":memory:" || path.Contains('\0') || Directory.Exists(path))
        {
            throw new InputException($"The store must be a file, such as {JobStore.DefaultLocation}; '{path}' is not.");
        }

        this.path = Path.GetFullPath(path);
        connectionString = new SqliteConnectionStringBuilder { DataSource = this.path }.ConnectionString;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(this.path)!);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot make the folder of the store {this.path}: {failure.Message}", failure);
        }
    }

    public override string Description => $"SQLite file {path}";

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
        command.CommandText = """
            PRAGMA journal_mode = WAL;
            PRAGMA journal_size_limit = 16777216;
            PRAGMA synchronous = FULL;
            PRAGMA fullfsync = ON;
            """;
        await command.ExecuteNonQueryAsync(cancellation);
        return ((SqliteConnection)connection).BeginTransaction(deferred: false);
    }

    public override bool IsMisconfigured(Exception failure) => failure is SqliteException
    {
        SqliteErrorCode: raw.SQLITE_ERROR or raw.SQLITE_NOTADB or raw.SQLITE_CORRUPT or raw.SQLITE_CANTOPEN
            or raw.SQLITE_READONLY or raw.SQLITE_PERM,
    };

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
}
