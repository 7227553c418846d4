using System.Data.Common;
using System.Diagnostics;
using Google.Protobuf;
using Microsoft.Data.Sqlite;
using Npgsql;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Store;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>Whether a store full of ended jobs slows a node's start or a page of jobs.</summary>
internal static class HistoryReport
{
    private const int Few = 100;
    private const int Many = 100_000;
    private const int Starts = 5;
    private const int Requests = 40;

    private static readonly string[] Pages = ["/jobs?limit=50", "/jobs?limit=50&state=finished,failed", "/jobs?state=failed"];

    public static async Task PrintAsync(string program)
    {
        var table = new Table(
            $"Milliseconds, as medians of {Starts} starts and of {Requests} requests after each.",
            "ended jobs",
            [new("until ready", "N0"), .. Pages.Select(page => new Column($"`{page}`", "N2"))]);
        using var site = new Site { Program = program };
        await CompareAsync(table, site, "SQLite", site.PathOf("few.db"), site.PathOf("many.db"));
        if (PostgresServer.Available)
        {
            using PostgresServer few = new(), many = new();
            await CompareAsync(table, site, "PostgreSQL", few.Store, many.Store);
        }
    }

    /// <summary>The two stores take turns, so that whatever else the machine does falls on both.</summary>
    private static async Task CompareAsync(Table table, Site site, string engine, string small, string large)
    {
        NodeProcess[] nodes = [await FillAsync(site, small, Few), await FillAsync(site, large, Many)];
        var times = new List<(int Store, int Column, double Milliseconds)>();
        for (var turn = 0; turn < 2 * Starts; turn++)
        {
            var clock = Stopwatch.StartNew();
            var node = site.Restart(nodes[turn % 2]);
            await Eventually.TrueAsync("the node is ready", async () => await node.TextAsync("/readyz") is not null);
            times.Add((turn % 2, 0, clock.Elapsed.TotalMilliseconds));
            for (var request = 0; request < Requests * Pages.Length; request++)
            {
                clock.Restart();
                _ = await node.TextAsync(Pages[request % Pages.Length]) ?? throw new IOException("A page was refused.");
                times.Add((turn % 2, 1 + (request % Pages.Length), clock.Elapsed.TotalMilliseconds));
            }

            node.Kill();
        }

        table.Row($"{Few:N0} in {engine}", [.. Medians(0)]);
        table.Row($"{Many:N0} in {engine}", [.. Medians(1)]);

        IEnumerable<double> Medians(int store) => times.Where(time => time.Store == store)
            .GroupBy(time => time.Column, time => time.Milliseconds)
            .Select(column => column.Order().ElementAt(column.Count() / 2));
    }

    /// <summary>Runs one real job, and copies it with its parts. Gives the node, which has been killed.</summary>
    private static async Task<NodeProcess> FillAsync(Site site, string store, int jobs)
    {
        var node = site.Node(1, "--store", store);
        await node.AwaitClusterAsync(nodes: 1, threads: 1);
        await node.AwaitPlanAsync(await node.SubmitAsync(Problems.Scattered(20), """{ "method": "savings" }"""));
        node.Kill();

        await using DbConnection connection = File.Exists(store)
            ? new SqliteConnection($"Data Source={store};Pooling=false")
            : new NpgsqlConnection(PostgresAddress.FromUrl(store).ConnectionString);
        await connection.OpenAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        var sql = new SqlSession(connection, transaction, default);
        var first = (await sql.QueryAsync("SELECT status FROM somcluster_jobs", row => (byte[])row[0])).Single();
        var status = StatusMessage.Parser.ParseFrom(first);
        const string Copy = """
            INSERT INTO somcluster_jobs (id, problem_hash, name, method, stops, submitted_at, state, ended_at, status)
            SELECT @p0, problem_hash, name, method, stops, submitted_at + @p1, state, ended_at + @p1, @p2
            FROM somcluster_jobs WHERE arrival = 1
            """;
        for (var copy = 1; copy < jobs; copy++)
        {
            status.Id = $"{copy:x12}";
            status.SubmittedTicks += TimeSpan.TicksPerMicrosecond;
            await sql.ExecuteAsync(Copy, status.Id, copy, status.ToByteArray());
        }

        await sql.ExecuteAsync(
            "INSERT INTO somcluster_parts SELECT id, part, data FROM somcluster_jobs, somcluster_parts WHERE id <> job_id");
        await transaction.CommitAsync();
        return node;
    }
}
