namespace SomCluster.Cluster.Service;

/// <summary>A node's running totals. Actors add to them, and the metrics page reads them from any thread.</summary>
internal sealed class WorkMeters
{
    private long done;
    private long microseconds;
    private long crashed;
    private long lost;
    private long run;
    private long jobsFinished;
    private long jobsFailed;

    /// <summary>Outcomes that reached this node while it was the coordinator.</summary>
    public long Done => Interlocked.Read(ref done);

    /// <summary>The time that workers spent on those.</summary>
    public double Seconds => Interlocked.Read(ref microseconds) / 1e6;

    public long Crashed => Interlocked.Read(ref crashed);

    public long Lost => Interlocked.Read(ref lost);

    /// <summary>Items that this node's own workers have run.</summary>
    public long Run => Interlocked.Read(ref run);

    public long JobsFinished => Interlocked.Read(ref jobsFinished);

    public long JobsFailed => Interlocked.Read(ref jobsFailed);

    public void CountJob(bool failed) => Interlocked.Increment(ref failed ? ref jobsFailed : ref jobsFinished);

    public void CountDone(double seconds)
    {
        Interlocked.Increment(ref done);
        Interlocked.Add(ref microseconds, (long)(seconds * 1e6));
    }

    public void CountCrashed() => Interlocked.Increment(ref crashed);

    public void CountLost(int items) => Interlocked.Add(ref lost, items);

    public void CountRun() => Interlocked.Increment(ref run);
}
