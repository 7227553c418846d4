namespace SomCluster.Cluster.Store;

/// <summary>The store's three tables, and their version.</summary>
internal static class StoreSchema
{
    /// <summary>
    /// Version 2 has the tables of version 1, with rules and checkpoints that its nodes would overlook. A store is
    /// raised to it when a coordinator takes a term, so a node that is only refused at the door changes nothing.
    /// </summary>
    public const int Version = 2;

    /// <summary>What version 2 adds: the indexes for pages of jobs, and for finding those that ended long ago.</summary>
    private const string Indexes = """
        CREATE INDEX IF NOT EXISTS somcluster_jobs_by_time ON somcluster_jobs (submitted_at);
        CREATE INDEX IF NOT EXISTS somcluster_jobs_by_state ON somcluster_jobs (state, submitted_at);
        CREATE INDEX IF NOT EXISTS somcluster_ended_jobs ON somcluster_jobs (ended_at) WHERE ended_at IS NOT NULL
        """;

    /// <summary>The store's identity, or null if it has no tables yet.</summary>
    /// <exception cref="InputException">A later version made it.</exception>
    public static async Task<string?> IdentifyAsync(SqlSession session, Database database)
    {
        if (await session.NumberAsync(database.CountStoreTables) == 0)
        {
            return null;
        }

        var version = await session.NumberAsync("SELECT schema_version FROM somcluster_store");
        if (version is not (>= 1 and <= Version))
        {
            throw new InputException(version > Version
                ? $"The job store ({database.Description}) has schema version {version}, and this SomCluster knows " +
                  $"only version {Version}. Upgrade this node, or give it another store."
                : $"The job store ({database.Description}) is damaged: it has no schema version.");
        }

        return (await session.QueryAsync("SELECT store_id FROM somcluster_store", row => row.GetString(0)))[0];
    }

    /// <summary>Adds what a store of version 1 lacks.</summary>
    public static async Task UpgradeAsync(SqlSession session)
    {
        if (await session.NumberAsync("SELECT schema_version FROM somcluster_store") == 1)
        {
            await session.ExecuteAsync(Indexes);
        }
    }

    /// <summary>Makes the tables, unless another node has just done so, and returns the store's identity.</summary>
    public static async Task<string> CreateAsync(SqlSession session, Database database)
    {
        if (database.SchemaLock is { } schemaLock)
        {
            await session.ExecuteAsync(schemaLock);
        }

        if (await IdentifyAsync(session, database) is { } existing)
        {
            return existing;
        }

        // Times are microseconds since 1970. The parts stand apart, so that a checkpoint does not rewrite the problem.
        await session.ExecuteAsync($"""
            CREATE TABLE somcluster_store (
                schema_version BIGINT NOT NULL,
                store_id TEXT PRIMARY KEY,
                term BIGINT NOT NULL,
                beat BIGINT NOT NULL,
                coordinators TEXT NOT NULL);
            CREATE TABLE somcluster_jobs (
                arrival {database.CounterType},
                id TEXT NOT NULL UNIQUE,
                idempotency_key TEXT UNIQUE,
                problem_hash TEXT NOT NULL,
                name TEXT NOT NULL,
                method TEXT NOT NULL,
                stops INTEGER NOT NULL,
                submitted_at BIGINT NOT NULL,
                state TEXT NOT NULL,
                ended_at BIGINT,
                error TEXT,
                status {database.BytesType} NOT NULL);
            CREATE INDEX somcluster_open_jobs ON somcluster_jobs (arrival) WHERE ended_at IS NULL;
            CREATE TABLE somcluster_parts (
                job_id TEXT NOT NULL,
                part INTEGER NOT NULL,
                data {database.BytesType} NOT NULL,
                PRIMARY KEY (job_id, part));
            {Indexes}
            """);
        var identity = Guid.NewGuid().ToString("N");
        await session.ExecuteAsync("INSERT INTO somcluster_store VALUES (@p0, @p1, 0, 0, '')", Version, identity);
        return identity;
    }
}
