using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Registry;

/// <summary>
/// A job's runs and telemetry between two checkpoints. Each checkpoint stores, in its own transaction, a page of just
/// the rows that it covers, so a job that resumes neither loses a row nor repeats one.
/// </summary>
/// <param name="keepsTelemetry">Whether the job asked for its whole telemetry.</param>
/// <param name="storedPages">The pages that the store has already.</param>
internal sealed class RowBuffer(bool keepsTelemetry, int storedPages) : IRowSink
{
    /// <summary>So much brings the next checkpoint forward.</summary>
    private const long PageBytes = 1 << 20;

    /// <summary>So much holds the job up until the store has taken it.</summary>
    private const long MostBytes = 8 * PageBytes;

    private readonly Lock gate = new();
    private readonly Queue<(byte[] Runs, byte[] Telemetry)> waiting = new();
    private TaskCompletionSource due = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long released;
    private long bytes;

    public bool IsFull => Interlocked.Read(ref bytes) >= MostBytes;

    /// <summary>Completes when a page's worth is waiting.</summary>
    public Task Due => Volatile.Read(ref due).Task;

    public static JobPart PartOf(RowKind kind, int page) => JobPart.FirstRowPage + (2 * page) + (int)kind;

    public void Add(RowPage rows)
    {
        var runs = RowCodec.Encode(rows with { Telemetry = [] });
        var telemetry = keepsTelemetry ? RowCodec.Encode(rows with { Runs = [] }) : [];
        lock (gate)
        {
            waiting.Enqueue((runs, telemetry));
            if (Interlocked.Add(ref bytes, Size((runs, telemetry))) >= PageBytes)
            {
                due.TrySetResult();
            }
        }
    }

    /// <summary>
    /// Stores the next page, and then forgets its rows. A write that fails may have happened all the same, so the next
    /// one has the same number, and replaces it. Calls must take turns.
    /// </summary>
    /// <param name="added">How many calls of <see cref="Add"/>, since the first, the page reaches to.</param>
    /// <param name="write">Writes the parts, and is told how many pages the job has with them.</param>
    public async Task<bool> StoreAsync(long added, Func<(JobPart, byte[])[], int, Task<bool>> write)
    {
        (byte[] Runs, byte[] Telemetry)[] taken;
        lock (gate)
        {
            taken = [.. waiting.Take((int)Math.Min(added - released, waiting.Count))];
            due = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }

        var (runs, telemetry) = (Join(taken, rows => rows.Runs), Join(taken, rows => rows.Telemetry));
        (JobPart, byte[])[] parts = runs is [] && telemetry is []
            ? []
            : [(PartOf(RowKind.Runs, storedPages), runs), (PartOf(RowKind.Telemetry, storedPages), telemetry)];
        var pages = storedPages + (parts is [] ? 0 : 1);
        var written = await write(parts, pages);
        lock (gate)
        {
            (storedPages, released) = (pages, released + taken.Length);
            Array.ForEach(taken, _ => Interlocked.Add(ref bytes, -Size(waiting.Dequeue())));
        }

        return written;
    }

    /// <summary>With what an entry of the queue takes by itself.</summary>
    private static long Size((byte[] Runs, byte[] Telemetry) rows) => rows.Runs.Length + rows.Telemetry.Length + 64;

    private static byte[] Join<T>(T[] items, Func<T, byte[]> bytesOf)
    {
        using var joined = new MemoryStream();
        Array.ForEach(items, item => joined.Write(bytesOf(item)));
        return joined.ToArray();
    }
}
