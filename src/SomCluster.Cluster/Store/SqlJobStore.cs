using System.Data.Common;

namespace SomCluster.Cluster.Store;

/// <summary>
/// The job store on either database. A write sends its large parts first and checks its term last, so that a
/// coordinator that is cut off in the middle of an upload holds no lock that its successor needs.
/// </summary>
internal sealed class SqlJobStore(Database database, SqlGateway gateway, string identity) : IJobStore
{
    /// <summary>Both databases refuse a value of a gigabyte.</summary>
    private const int LargestPart = 990_000_000;

    private const string Columns =
        "id, idempotency_key, problem_hash, name, method, stops, submitted_at, state, ended_at, error, status";

    public string Identity => identity;

    public string Description => database.Description;

    public string? Caution => database.Caution;

    public static async Task<IJobStore> OpenAsync(Database database, TimeSpan timeout, CancellationToken cancellation)
    {
        var gateway = new SqlGateway(database, timeout);
        try
        {
            var identity = await gateway.ReadAsync(sql => StoreSchema.IdentifyAsync(sql, database), 0, cancellation)
                ?? await gateway.WriteAsync(sql => StoreSchema.CreateAsync(sql, database), 0, cancellation);
            gateway.Opened = true;
            return new SqlJobStore(database, gateway, identity);
        }
        catch
        {
            await gateway.DisposeAsync();
            throw;
        }
    }

    public async Task<long> TakeTermAsync(CancellationToken cancellation = default)
    {
        const string Raise = """
            UPDATE somcluster_store SET term = term + 1, schema_version = @p1
            WHERE store_id = @p0 AND schema_version <= @p1 RETURNING term
            """;
        return await gateway.WriteAsync(RaiseAsync, 0, cancellation)
            ?? throw new StoreUnavailableException(
                $"The job store ({Description}) was replaced or upgraded after this node opened it. Restart the node.");

        async Task<long?> RaiseAsync(SqlSession sql)
        {
            await StoreSchema.UpgradeAsync(sql);
            return await sql.NumberAsync(Raise, identity, StoreSchema.Version);
        }
    }

    public async Task<Lease> ReadLeaseAsync(CancellationToken cancellation = default)
    {
        var rows = await gateway.ReadAsync(
            sql => sql.QueryAsync(
                "SELECT beat, coordinators FROM somcluster_store",
                row => new Lease(row.GetInt64(0), row.GetString(1).Split(',', StringSplitOptions.RemoveEmptyEntries))),
            0,
            cancellation);
        return rows[0];
    }

    public async Task RenewLeaseAsync(
        long term, IEnumerable<string> coordinators, CancellationToken cancellation = default)
    {
        if (!await BeatAsync("term", term, string.Join(',', coordinators), cancellation))
        {
            throw new StaleTermException(term);
        }
    }

    public Task<bool> ClaimLeaseAsync(Lease seen, string coordinator, CancellationToken cancellation = default) =>
        BeatAsync("beat", seen.Beat, coordinator, cancellation);

    public Task<StoredJob> AddAsync(
        long term, StoredJob job, byte[] problem, byte[] options, CancellationToken cancellation = default)
    {
        if (problem.Length > LargestPart)
        {
            return Task.FromException<StoredJob>(new InputException(
                $"The problem takes {problem.Length / 1_000_000} MB, and the job store holds at most " +
                $"{LargestPart / 1_000_000} MB for one. Solve it without a cluster."));
        }

        return WriteAsync(term, InsertAsync, problem.Length + options.Length, cancellation);

        async Task<StoredJob> InsertAsync(SqlSession sql)
        {
            await PutAsync(sql, job.Id, JobPart.Problem, problem);
            await PutAsync(sql, job.Id, JobPart.Options, options);
            var added = await sql.ExecuteAsync(
                $"""
                INSERT INTO somcluster_jobs ({Columns})
                VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, @p9, @p10) ON CONFLICT DO NOTHING
                """,
                job.Id, job.IdempotencyKey, job.ProblemHash, job.Name, job.Method, job.Stops,
                Microseconds(job.SubmittedAt), job.State, Microseconds(job.EndedAt), job.Error, job.Status);
            sql.Abandoned = added == 0;
            return sql.Abandoned
                ? (await SelectAsync(sql, "WHERE id = @p0 OR idempotency_key = @p1", job.Id, job.IdempotencyKey))[0]
                : job;
        }
    }

    public Task<bool> UpdateAsync(
        long term,
        StoredJob job,
        byte[]? checkpoint = null,
        byte[]? result = null,
        (JobPart Part, byte[] Data)[]? pages = null,
        CancellationToken cancellation = default)
    {
        pages ??= [];
        var bytes = (checkpoint?.LongLength ?? 0) + (result?.LongLength ?? 0) + pages.Sum(page => page.Data.LongLength);
        return WriteAsync(term, ChangeAsync, bytes, cancellation);

        async Task<bool> ChangeAsync(SqlSession sql)
        {
            foreach (var (part, data) in pages)
            {
                await PutAsync(sql, job.Id, part, data);
            }

            if (result is not null)
            {
                await PutAsync(sql, job.Id, JobPart.Result, result);
            }

            if (job.EndedAt is not null)
            {
                await sql.ExecuteAsync(
                    "DELETE FROM somcluster_parts WHERE job_id = @p0 AND part = @p1", job.Id, (int)JobPart.Checkpoint);
            }
            else if (checkpoint is not null)
            {
                await PutAsync(sql, job.Id, JobPart.Checkpoint, checkpoint);
            }

            var changed = await sql.ExecuteAsync(
                """
                UPDATE somcluster_jobs SET state = @p1, ended_at = @p2, error = @p3, status = @p4
                WHERE id = @p0 AND ended_at IS NULL
                """,
                job.Id, job.State, Microseconds(job.EndedAt), job.Error, job.Status);
            sql.Abandoned = changed == 0;
            return changed > 0;
        }
    }

    public async Task<StoredJob?> FindAsync(string id, CancellationToken cancellation = default) =>
        await ListAsync("WHERE id = @p0", [id], cancellation) is [var job] ? job : null;

    public async Task<StoredJob?> FindByKeyAsync(string idempotencyKey, CancellationToken cancellation = default) =>
        await ListAsync("WHERE idempotency_key = @p0", [idempotencyKey], cancellation) is [var job] ? job : null;

    public Task<IReadOnlyList<StoredJob>> ListAsync(JobSelection selection, CancellationToken cancellation = default)
    {
        const string Latest = "ORDER BY submitted_at DESC LIMIT @p0";
        var fits = "submitted_at >= @p1 AND submitted_at < @p2"
            + (selection.Method is null ? "" : " AND method = @p3")
            + (selection.Name is null ? "" : $" AND {database.Contains("name", "@p4")}");

        // Asked for several states at once, either database would read and sort all their jobs.
        var ofEachState = selection.States.Select((_, at) =>
            $"SELECT * FROM (SELECT arrival FROM somcluster_jobs WHERE state = @p{5 + at} AND {fits} {Latest}) AS s{at}");
        return ListAsync(
            selection.States.Count == 0
                ? $"WHERE {fits} {Latest}"
                : $"WHERE arrival IN ({string.Join(" UNION ALL ", ofEachState)}) {Latest}",
            [
                selection.Limit, Microseconds(selection.Since) ?? long.MinValue,
                Microseconds(selection.Before) ?? long.MaxValue, selection.Method ?? "", selection.Name ?? "",
                .. selection.States,
            ],
            cancellation);
    }

    public Task<IReadOnlyList<StoredJob>> ListOpenAsync(CancellationToken cancellation = default) =>
        ListAsync("WHERE ended_at IS NULL ORDER BY arrival", [], cancellation);

    public async Task<byte[]?> ReadAsync(string id, JobPart part, CancellationToken cancellation = default)
    {
        const string From = "FROM somcluster_parts WHERE job_id = @p0 AND part = @p1";
        var size = await gateway.ReadAsync(
            sql => sql.NumberAsync($"SELECT length(data) {From}", id, (int)part), 0, cancellation);
        if (size is null)
        {
            return null;
        }

        var rows = await gateway.ReadAsync(
            sql => sql.QueryAsync($"SELECT data {From}", row => (byte[])row[0], id, (int)part),
            size.Value,
            cancellation);
        return rows.FirstOrDefault();
    }

    public Task<bool> DeleteAsync(long term, string id, CancellationToken cancellation = default) =>
        WriteAsync(term, async sql => await DeleteAsync(sql, [id]) > 0, 0, cancellation);

    public async Task<int> DeleteEndedAsync(
        long term, DateTimeOffset before, int most, CancellationToken cancellation = default)
    {
        const string Oldest = "SELECT id FROM somcluster_jobs WHERE ended_at < @p0 ORDER BY ended_at LIMIT @p1";
        var ids = await gateway.ReadAsync(
            sql => sql.QueryAsync(Oldest, row => row.GetString(0), Microseconds(before), most), 0, cancellation);
        return ids.Count == 0 ? 0 : await WriteAsync(term, sql => DeleteAsync(sql, [.. ids]), 0, cancellation);
    }

    public ValueTask DisposeAsync() => gateway.DisposeAsync();

    private Task<T> WriteAsync<T>(
        long term, Func<SqlSession, Task<T>> work, long bytes, CancellationToken cancellation) =>
        gateway.WriteAsync(
            async sql =>
            {
                var answer = await work(sql);
                var latest = await sql.NumberAsync(
                    $"SELECT term FROM somcluster_store WHERE store_id = @p0 {database.HoldRows}", identity);
                return latest == term ? answer : throw new StaleTermException(term);
            },
            bytes,
            cancellation);

    private async Task<bool> BeatAsync(
        string column, long expected, string coordinators, CancellationToken cancellation)
    {
        var beat = $"""
            UPDATE somcluster_store SET beat = beat + 1, coordinators = @p0 WHERE store_id = @p1 AND {column} = @p2
            """;
        return await gateway.WriteAsync(
            sql => sql.ExecuteAsync(beat, coordinators, identity, expected), 0, cancellation) > 0;
    }

    private async Task<IReadOnlyList<StoredJob>> ListAsync(
        string which, object[] values, CancellationToken cancellation) =>
        await gateway.ReadAsync(sql => SelectAsync(sql, which, values), 0, cancellation);

    private static async Task<int> DeleteAsync(SqlSession sql, object[] ids)
    {
        var list = string.Join(", ", ids.Select((_, at) => $"@p{at}"));
        await sql.ExecuteAsync($"DELETE FROM somcluster_parts WHERE job_id IN ({list})", ids);
        return await sql.ExecuteAsync($"DELETE FROM somcluster_jobs WHERE id IN ({list})", ids);
    }

    private static Task<int> PutAsync(SqlSession sql, string id, JobPart part, byte[] data) => sql.ExecuteAsync(
        """
        INSERT INTO somcluster_parts (job_id, part, data) VALUES (@p0, @p1, @p2)
        ON CONFLICT (job_id, part) DO UPDATE SET data = excluded.data
        """,
        id, (int)part, data);

    private static Task<List<StoredJob>> SelectAsync(SqlSession sql, string which, params object?[] values) =>
        sql.QueryAsync($"SELECT {Columns} FROM somcluster_jobs {which}", ReadJob, values);

    private static StoredJob ReadJob(DbDataReader row) => new()
    {
        Id = row.GetString(0),
        IdempotencyKey = row[1] as string,
        ProblemHash = row.GetString(2),
        Name = row.GetString(3),
        Method = row.GetString(4),
        Stops = row.GetInt32(5),
        SubmittedAt = Time(row.GetInt64(6)),
        State = row.GetString(7),
        EndedAt = row[8] is long ended ? Time(ended) : null,
        Error = row[9] as string,
        Status = (byte[])row[10],
    };

    private static long? Microseconds(DateTimeOffset? time) =>
        (time - DateTimeOffset.UnixEpoch)?.Ticks / TimeSpan.TicksPerMicrosecond;

    private static DateTimeOffset Time(long microseconds) =>
        DateTimeOffset.UnixEpoch.AddTicks(microseconds * TimeSpan.TicksPerMicrosecond);
}
