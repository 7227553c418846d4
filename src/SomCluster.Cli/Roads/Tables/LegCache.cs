using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using Serilog;
using SomCluster.Cluster.Store;

namespace SomCluster.Cli.Roads;

/// <summary>
/// The blocks that one source has given, in an SQLite file that several processes may share. A file that cannot be used
/// costs a warning and the time to fetch again, and nothing else.
/// </summary>
internal sealed class LegCache : IDisposable
{
    public const string FileName = "roads-1.db";

    /// <summary>Roads change, and a server need not say that its map has.</summary>
    private const int DaysKept = 30;

    private readonly SqliteConnection? database;
    private readonly string source;
    private readonly ILogger log;
    private bool failed;

    /// <param name="folder">Where the file lies, or null for a cache that keeps nothing.</param>
    /// <param name="source">What tells this server and profile from others.</param>
    /// <param name="log">Hears of a file that cannot be used.</param>
    public LegCache(string? folder, string source, ILogger log)
    {
        (this.source, this.log) = (source, log);
        if (folder is null)
        {
            return;
        }

        var place = new SqliteConnectionStringBuilder { DataSource = Path.Combine(folder, FileName), Pooling = false };
        database = new SqliteConnection(place.ToString());
        var onNetwork = false;
        Try(() =>
        {
            onNetwork = Volume.IsOnNetwork(Directory.CreateDirectory(folder).FullName);
            database.Open();
        });
        Execute($"""
            PRAGMA auto_vacuum = FULL;
            PRAGMA journal_mode = {(onNetwork ? "DELETE" : "WAL")};
            PRAGMA synchronous = NORMAL;
            CREATE TABLE IF NOT EXISTS samples (source TEXT PRIMARY KEY, ends BLOB NOT NULL, answer TEXT NOT NULL);
            CREATE TABLE IF NOT EXISTS blocks (
                source TEXT NOT NULL, fetched INTEGER NOT NULL, sources BLOB NOT NULL, targets BLOB NOT NULL,
                moved BLOB NOT NULL, metres BLOB NOT NULL, seconds BLOB NOT NULL);
            DELETE FROM blocks WHERE fetched < unixepoch('now', '-{DaysKept} days');
            """);
    }

    public bool IsUsable => database is not null && !failed;

    /// <summary>A leg, and what the server said of it when the blocks were fetched.</summary>
    public (GeoPoint[] Ends, string Answer)? ReadSample()
    {
        (GeoPoint[], string)? sample = null;
        Query(
            "SELECT ends, answer FROM samples WHERE source = $source",
            row => sample = (Values<GeoPoint>(row, 0), row.GetString(1)));
        return sample;
    }

    public void WriteSample(GeoPoint[] ends, string answer) =>
        Execute("REPLACE INTO samples VALUES ($source, $p0, $p1)", Bytes(ends), answer);

    public void Forget() =>
        Execute("DELETE FROM blocks WHERE source = $source; DELETE FROM samples WHERE source = $source");

    /// <summary>The oldest block comes first and wins, so a leg stays the same for as long as it is kept.</summary>
    public void Fill(LegGrid grid) =>
        Query("SELECT sources, targets, moved, metres, seconds FROM blocks WHERE source = $source ORDER BY rowid", row =>
        {
            var (sources, targets) = (Values<GeoPoint>(row, 0), Values<GeoPoint>(row, 1));
            if (sources.Any(grid.Has) && targets.Any(grid.Has))
            {
                grid.Fill(new TableBlock(sources, targets)
                {
                    Moved = Values<double>(row, 2),
                    Metres = Values<double>(row, 3),
                    Seconds = Values<double>(row, 4),
                });
            }
        });

    /// <summary>Keeps a block, unless it holds a guess, which would pass for a road the next time.</summary>
    public void Keep(TableBlock block)
    {
        if (block.Guessed.Length == 0)
        {
            Execute(
                "INSERT INTO blocks VALUES ($source, unixepoch(), $p0, $p1, $p2, $p3, $p4)",
                Bytes(block.Sources), Bytes(block.Targets), Bytes(block.Moved), Bytes(block.Metres), Bytes(block.Seconds));
        }
    }

    public void Dispose() => database?.Dispose();

    private static byte[] Bytes<T>(T[] values)
        where T : struct => MemoryMarshal.AsBytes(values.AsSpan()).ToArray();

    private static T[] Values<T>(SqliteDataReader row, int column)
        where T : struct => MemoryMarshal.Cast<byte, T>(row.GetFieldValue<byte[]>(column)).ToArray();

    private void Execute(string sql, params object[] values) => Try(() =>
    {
        using var command = Command(sql, values);
        command.ExecuteNonQuery();
    });

    private void Query(string sql, Action<SqliteDataReader> take) => Try(() =>
    {
        using var command = Command(sql, []);
        using var rows = command.ExecuteReader();
        while (rows.Read())
        {
            take(rows);
        }
    });

    private SqliteCommand Command(string sql, object[] values)
    {
        var command = new SqliteCommand(sql, database);
        command.Parameters.AddWithValue("$source", source);
        command.Parameters.AddRange(values.Select((value, index) => new SqliteParameter($"$p{index}", value)));
        return command;
    }

    private void Try(Action use)
    {
        try
        {
            if (IsUsable)
            {
                use();
            }
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException)
        {
            failed = true;
            log.Warning(
                "Going on without the cache of roads, {File:l}: {Cause:l} Delete it, or name another --roads-cache",
                database!.DataSource, error.Message);
        }
    }
}
