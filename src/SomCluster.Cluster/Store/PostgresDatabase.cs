using System.Data.Common;
using Npgsql;

namespace SomCluster.Cluster.Store;

/// <summary>A store on a PostgreSQL server, which several coordinator nodes can share.</summary>
internal sealed class PostgresDatabase : Database
{
    private const int ConnectSeconds = 5;

    private readonly NpgsqlDataSource source;
    private readonly string? password;

    public PostgresDatabase(NpgsqlConnectionStringBuilder address)
    {
        password = address.Password;
        var server = address.Host!.Contains(':') ? address.Host : $"{address.Host}:{address.Port}";
        Description = $"PostgreSQL database {address.Database ?? address.Username} at {server}";
        address.ApplicationName ??= "somcluster";

        // Each call has its own deadline, and a connection that missed it is closed.
        address.CommandTimeout = 0;
        address.CancellationTimeout = -1;
        if (!address.ShouldSerialize("Timeout"))
        {
            address.Timeout = ConnectSeconds;
        }

        if (!address.ShouldSerialize("GSS Encryption Mode"))
        {
            // Trying it prints a loader error wherever Kerberos is not installed, as in most containers.
            address.GssEncryptionMode = GssEncryptionMode.Disable;
        }

        try
        {
            source = NpgsqlDataSource.Create(address);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InputException($"The store's PostgreSQL settings are wrong: {Explain(failure)}");
        }
    }

    public override string Description { get; }

    public override string BytesType => "BYTEA";

    public override string CounterType => "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY";

    public override string HoldRows => "FOR SHARE";

    public override string CountStoreTables => """
        SELECT count(*) FROM pg_tables
        WHERE tablename = 'somcluster_store' AND schemaname = ANY (current_schemas(false))
        """;

    public override string SchemaLock => "SELECT pg_advisory_xact_lock(hashtext('somcluster_store'))";

    public override string Contains(string text, string part) => $"strpos(lower({text}), lower({part})) > 0";

    public override async Task<DbConnection> ConnectAsync(TimeSpan timeout, CancellationToken cancellation) =>
        await source.OpenConnectionAsync(cancellation);

    public override async Task<DbTransaction> BeginWriteAsync(DbConnection connection, CancellationToken cancellation)
    {
        var transaction = await connection.BeginTransactionAsync(cancellation);

        // The server ends the transaction of a frozen or cut-off coordinator, whose locks would stall its successor.
        await using var command = connection.CreateCommand();
        command.CommandText = """
            SET LOCAL idle_in_transaction_session_timeout = '5s';
            SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'
            """;
        await command.ExecuteNonQueryAsync(cancellation);
        return transaction;
    }

    /// <summary>The classes of error are a refused login, no such database, no such schema, and no right.</summary>
    public override bool IsMisconfigured(Exception failure) =>
        failure is PostgresException { SqlState: var state } && state[..2] is "28" or "3D" or "3F" or "42";

    public override string Explain(Exception failure)
    {
        var text = failure switch
        {
            PostgresException refusal => refusal.MessageText,
            { InnerException: { } cause } => $"{failure.Message} ({cause.Message})",
            _ => failure.Message,
        };
        return string.IsNullOrEmpty(password) ? text : text.Replace(password, "***", StringComparison.Ordinal);
    }

    public override void DropConnections() => source.Clear();

    public override ValueTask DisposeAsync() => source.DisposeAsync();
}
