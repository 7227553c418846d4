using SomCluster.Cluster.Registry;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Tests;

public class RowBufferTests
{
    private readonly Dictionary<JobPart, byte[]> stored = [];

    [Fact]
    public async Task A_page_holds_just_the_rows_that_its_checkpoint_covers()
    {
        var buffer = new RowBuffer(keepsTelemetry: true, storedPages: 4);
        Array.ForEach([1, 2, 3], replication => buffer.Add(Rows(replication)));

        await buffer.StoreAsync(2, (parts, pages) => Write(parts, pages, expected: 5));
        await buffer.StoreAsync(2, (parts, pages) => Write(parts, pages, expected: 5));
        await buffer.StoreAsync(long.MaxValue, (parts, pages) => Write(parts, pages, expected: 6));

        Assert.Equal([1, 2], Page(RowKind.Runs, 4).Runs.Select(run => run.Replication));
        Assert.Equal([1, 2], Page(RowKind.Telemetry, 4).Telemetry.Select(row => row.Replication));
        Assert.Equal(Rows(3).Runs, Page(RowKind.Runs, 5).Runs);
    }

    [Fact]
    public async Task A_write_that_failed_after_it_happened_repeats_no_row()
    {
        var buffer = new RowBuffer(keepsTelemetry: false, storedPages: 0);
        buffer.Add(Rows(1));
        await Assert.ThrowsAsync<IOException>(() => buffer.StoreAsync(
            1, async (parts, pages) => await Write(parts, pages, expected: 1) ? throw new IOException() : false));
        buffer.Add(Rows(2));

        await buffer.StoreAsync(2, (parts, pages) => Write(parts, pages, expected: 1));

        Assert.Equal([1, 2], Page(RowKind.Runs, 0).Runs.Select(run => run.Replication));
        Assert.Empty(Page(RowKind.Telemetry, 0).Telemetry);
    }

    [Fact]
    public async Task Many_rows_call_for_a_checkpoint_and_then_hold_the_job_up_until_they_are_stored()
    {
        var buffer = new RowBuffer(keepsTelemetry: true, storedPages: 0);
        var large = new RowPage([], [new TelemetryRow(1, 1, new double[100_000])]);

        buffer.Add(large);
        Assert.False(buffer.Due.IsCompleted);
        buffer.Add(large);
        Assert.True(buffer.Due.IsCompleted && !buffer.IsFull);
        Array.ForEach([.. Enumerable.Repeat(large, 9)], buffer.Add);
        Assert.True(buffer.IsFull);

        await buffer.StoreAsync(11, (parts, pages) => Write(parts, pages, expected: 1));
        Assert.False(buffer.IsFull || buffer.Due.IsCompleted);
    }

    private static RowPage Rows(int replication) => new(
        [new RunRow(replication, 7, null, 3, false, 100, 0.5) { Node = "a:7400" }],
        [new TelemetryRow(replication, 10, [0.03])]);

    private RowPage Page(RowKind kind, int page) => RowCodec.Decode(stored[RowBuffer.PartOf(kind, page)]);

    private Task<bool> Write((JobPart Part, byte[] Data)[] parts, int pages, int expected)
    {
        Assert.Equal(expected, pages);
        Array.ForEach(parts, part => stored[part.Part] = part.Data);
        return Task.FromResult(true);
    }
}
