using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Tests;

/// <summary>An empty place for a store, removed after the test: a file, or a schema on the test server.</summary>
internal sealed class ScratchSchema : IAsyncDisposable
{
    private static readonly string? Server = Environment.GetEnvironmentVariable("SOMCLUSTER_TEST_POSTGRES");

    private readonly Engine engine;
    private readonly string name = $"somcluster_test_{Guid.NewGuid():N}";
    private readonly List<IJobStore> opened = [];

    public ScratchSchema(Engine engine)
    {
        this.engine = engine;
        if (engine == Engine.Sqlite)
        {
            Location = Path.Combine(Directory.CreateTempSubdirectory("somcluster-").FullName, "jobs.db");
            return;
        }

        Location = new NpgsqlConnectionStringBuilder(Server) { SearchPath = name }.ConnectionString;
        Execute($"CREATE SCHEMA {name}");
    }

    public static string? Skip =>
        Repository.SkipUnless(!string.IsNullOrEmpty(Server), "a PostgreSQL server in SOMCLUSTER_TEST_POSTGRES");

    /// <summary>What <c>--store</c> would say.</summary>
    public string Location { get; }

    public async Task<IJobStore> OpenAsync(string? location = null, TimeSpan? timeout = null)
    {
        var store = await JobStore.OpenAsync(location ?? Location, timeout ?? TimeSpan.FromMinutes(1));
        lock (opened)
        {
            opened.Add(store);
        }

        return store;
    }

    /// <summary>A connection of the test's own, past the store.</summary>
    public DbConnection Connect()
    {
        DbConnection connection = engine == Engine.Sqlite
            ? new SqliteConnection($"Data Source={Location};Pooling=false")
            : new NpgsqlConnection($"{Location};Pooling=false");
        connection.Open();
        return connection;
    }

    public object? Execute(string sql)
    {
        using var connection = Connect();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var store in opened)
        {
            await store.DisposeAsync();
        }

        if (engine == Engine.Sqlite)
        {
            Directory.Delete(Path.GetDirectoryName(Location)!, recursive: true);
        }
        else
        {
            Execute($"DROP SCHEMA {name} CASCADE");
        }
    }
}
