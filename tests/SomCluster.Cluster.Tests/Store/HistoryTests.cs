using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using static SomCluster.Cluster.Tests.Engine;

namespace SomCluster.Cluster.Tests;

/// <summary>Listing and expiring the jobs that have ended.</summary>
public class HistoryTests
{
    private static readonly DateTimeOffset Noon = new(2025, 3, 1, 12, 0, 0, TimeSpan.Zero);

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_list_has_the_latest_jobs_that_fit_every_filter(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var (store, _) = await FillAsync(scratch);

        Assert.Equal("edc", await ListAsync(new(3)));
        Assert.Equal("dc", await ListAsync(new(2) { States = ["failed", "finished"] }));
        Assert.Equal("ca", await ListAsync(new(9) { States = ["finished"], Method = "auto" }));
        Assert.Equal("cb", await ListAsync(new(9) { Since = Noon.AddHours(1), Before = Noon.AddHours(3) }));
        Assert.Equal("da", await ListAsync(new(9) { Name = "NORTH" }));
        Assert.Equal("b", await ListAsync(new(9) { Name = "%" }));

        async Task<string> ListAsync(JobSelection selection) =>
            string.Concat((await store.ListAsync(selection)).Select(job => job.Id));
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task Expiry_takes_the_jobs_that_ended_first_with_their_parts_and_never_an_open_one(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var (store, term) = await FillAsync(scratch);

        Assert.Equal(1, await store.DeleteEndedAsync(term, Noon.AddHours(9), most: 1));
        Assert.Null(await store.ReadAsync("d", JobPart.Problem));
        Assert.Equal(1, await store.DeleteEndedAsync(term, Noon.AddHours(9), most: 9));
        Assert.Equal(["e", "b", "a"], (await store.ListAsync(new(9))).Select(job => job.Id));
        await Assert.ThrowsAsync<StaleTermException>(() => store.DeleteEndedAsync(term - 1, Noon.AddYears(1), 9));
        Assert.Equal(2, await store.DeleteEndedAsync(term, Noon.AddYears(1), most: 9));
        Assert.Equal("e", Assert.Single(await store.ListAsync(new(9))).Id);
    }

    [Fact]
    public async Task A_node_that_keeps_jobs_for_a_second_forgets_an_ended_one_and_runs_on_with_an_open_one()
    {
        await using var nodes = new TestNodes();
        var jobs = (await nodes.StartReadyAsync(nodes.Coordinator(0) with { Keep = TimeSpan.FromSeconds(1) })).Jobs;
        var problem = Problems.Scattered(5).Build();
        var open = (await jobs.SubmitAsync(problem, new(), null, default)).Status.Id;
        var ended = (await jobs.SubmitAsync(problem, new(), null, default)).Status.Id;

        await jobs.CancelAsync(ended, default);

        await Eventually.TrueAsync("one job is left", async () => (await jobs.ListAsync(new(), default)).Count == 1);
        Assert.Equal(open, Assert.Single(await jobs.ListAsync(new() { Phases = [JobPhase.Queued] }, default)).Id);
    }

    /// <summary>Five jobs that came an hour apart from noon. The later ones ended sooner, and the last is open.</summary>
    private static async Task<(IJobStore Store, long Term)> FillAsync(ScratchSchema scratch)
    {
        var store = await scratch.OpenAsync();
        var term = await store.TakeTermAsync();
        (string Id, string State, string Method, string Name)[] jobs =
        [
            ("a", "finished", "auto", "North"), ("b", "finished", "sweep", "100%"), ("c", "finished", "auto", ""),
            ("d", "failed", "auto", "far north"), ("e", "running", "auto", "South"),
        ];
        foreach (var (hour, job) in jobs.Index())
        {
            var row = new StoredJob
            {
                Id = job.Id,
                State = job.State,
                Method = job.Method,
                Name = job.Name,
                SubmittedAt = Noon.AddHours(hour),
                EndedAt = job.State == "running" ? null : Noon.AddHours(10 - hour),
            };
            await store.AddAsync(term, row, [1], [2]);
        }

        return (store, term);
    }
}
