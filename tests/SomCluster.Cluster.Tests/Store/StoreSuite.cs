using SomCluster.Cluster.Store;
using static SomCluster.Cluster.Tests.Engine;

namespace SomCluster.Cluster.Tests;

/// <summary>What the job store promises, on both databases.</summary>
public class StoreSuite
{
    private static readonly DateTimeOffset Noon = new(2025, 3, 1, 12, 0, 0, 123, 456, TimeSpan.Zero);

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_job_and_its_parts_are_there_for_the_next_to_open_the_store(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var store = await scratch.OpenAsync();
        var problem = new byte[3_000_000];
        new Random(1).NextBytes(problem);
        var job = Job("a") with
        {
            IdempotencyKey = "it's; --",
            ProblemHash = "c0ffee",
            Name = "Zürich 🚚",
            Method = "auto",
            Stops = 7,
            Status = [0, 1],
        };

        await store.AddAsync(await store.TakeTermAsync(), job, problem, []);
        var next = await scratch.OpenAsync();

        Assert.Equal(store.Identity, next.Identity);
        Assert.Equal(Specimen.Describe(job), Specimen.Describe(await next.FindAsync("a")));
        Assert.Equal(Noon, (await next.FindByKeyAsync("it's; --")).SubmittedAt);
        Assert.Equal(problem, await next.ReadAsync("a", JobPart.Problem));
        Assert.Empty(await next.ReadAsync("a", JobPart.Options));
        Assert.Null(await next.ReadAsync("a", JobPart.Checkpoint));
        Assert.Null(await next.FindAsync("b\0"));
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task Nodes_that_start_together_make_one_store_and_take_different_terms(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        await using var other = new ScratchSchema(engine);

        var stores = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => scratch.OpenAsync()));
        var terms = await Task.WhenAll(stores.Select(store => store.TakeTermAsync()));

        Assert.NotEqual((await other.OpenAsync()).Identity, Assert.Single(stores.Select(s => s.Identity).Distinct()));
        Assert.Equal([1, 2, 3, 4], terms.Order());
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task Every_write_of_an_earlier_term_is_refused_and_leaves_nothing(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var (deposed, successor) = (await scratch.OpenAsync(), await scratch.OpenAsync());
        var term = await deposed.TakeTermAsync();
        await deposed.AddAsync(term, Job("a"), [1], [2]);
        await deposed.UpdateAsync(term, Job("a"), checkpoint: [3]);

        await successor.TakeTermAsync();

        await Assert.ThrowsAsync<StaleTermException>(() => deposed.RenewLeaseAsync(term, []));
        await Assert.ThrowsAsync<StaleTermException>(() => deposed.AddAsync(term, Job("b"), [1], [2]));
        await Assert.ThrowsAsync<StaleTermException>(() => deposed.UpdateAsync(term, Job("a"), checkpoint: [4]));
        await Assert.ThrowsAsync<StaleTermException>(() => deposed.UpdateAsync(term, Ended("a"), result: [5]));
        await Assert.ThrowsAsync<StaleTermException>(() => deposed.DeleteAsync(term, "a"));
        Assert.Null(Assert.Single(await successor.ListAsync(new(9))).EndedAt);
        Assert.Equal([3], await successor.ReadAsync("a", JobPart.Checkpoint));
        Assert.Equal(3L, scratch.Execute("SELECT count(*) FROM somcluster_parts"));
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task No_write_slips_in_after_a_successor_has_read_the_jobs(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var (deposed, successor) = (await scratch.OpenAsync(), await scratch.OpenAsync());
        for (var round = 0; round < 5; round++)
        {
            var term = await deposed.TakeTermAsync();
            var jobs = Enumerable.Range(0, 8).Select(number => Job($"{round}-{number}")).ToList();
            var writes = jobs.ConvertAll(job => deposed.AddAsync(term, job, [1], [2]));
            await Task.WhenAny(writes);

            await successor.TakeTermAsync();
            var seen = (await successor.ListOpenAsync()).Select(job => job.Id).ToHashSet();

            var refusals = await Task.WhenAll(writes.Select(write => Record.ExceptionAsync(() => write)));
            Assert.All(refusals, refusal => Assert.True(refusal is null or StaleTermException, refusal?.Message));
            Assert.Equal(refusals.Select(refusal => refusal is null), jobs.Select(job => seen.Contains(job.Id)));
        }
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task One_node_wins_a_lease_and_nobody_wins_one_that_was_renewed(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var stores = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => scratch.OpenAsync()));
        var vacant = await stores[0].ReadLeaseAsync();

        var won = await Task.WhenAll(stores.Select((store, node) => store.ClaimLeaseAsync(vacant, $"node:{node}")));
        var claimed = await stores[0].ReadLeaseAsync();
        await stores[1].RenewLeaseAsync(await stores[1].TakeTermAsync(), ["a:1", "b:2"]);

        Assert.Empty(vacant.Coordinators);
        Assert.Single(won, true);
        Assert.Equal([$"node:{Array.IndexOf(won, true)}"], claimed.Coordinators);
        Assert.False(await stores[2].ClaimLeaseAsync(claimed, "late:3"));
        Assert.Equal(["a:1", "b:2"], (await stores[2].ReadLeaseAsync()).Coordinators);
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_known_key_or_id_gives_the_earlier_job_and_stores_nothing(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var store = await scratch.OpenAsync();
        var term = await store.TakeTermAsync();
        await store.AddAsync(term, Job("a") with { IdempotencyKey = "key", Name = "first" }, [1], [2]);

        var sameKey = await store.AddAsync(term, Job("b") with { IdempotencyKey = "key" }, [3], [4]);
        var sameId = await store.AddAsync(term, Job("a"), [5], [6]);

        Assert.Equal(("first", "first"), (sameKey.Name, sameId.Name));
        Assert.Equal([1], await store.ReadAsync("a", JobPart.Problem));
        Assert.Null(await store.ReadAsync("b", JobPart.Problem));
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task An_ended_job_keeps_its_result_and_ignores_a_late_checkpoint(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var store = await scratch.OpenAsync();
        var term = await store.TakeTermAsync();
        await store.AddAsync(term, Job("a"), [1], [2]);
        await store.UpdateAsync(term, Job("a"), checkpoint: [3]);
        await store.UpdateAsync(term, Job("a"), checkpoint: [4]);
        await store.UpdateAsync(term, Job("a"));
        Assert.Equal([4], await store.ReadAsync("a", JobPart.Checkpoint));

        Assert.True(await store.UpdateAsync(term, Ended("a"), result: [5]));
        Assert.False(await store.UpdateAsync(term, Job("a"), checkpoint: [6], result: [7]));

        Assert.Equal(Specimen.Describe(Ended("a")), Specimen.Describe(await store.FindAsync("a")));
        Assert.Equal([5], await store.ReadAsync("a", JobPart.Result));
        Assert.Null(await store.ReadAsync("a", JobPart.Checkpoint));
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task Open_jobs_are_listed_in_the_order_of_arrival(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var store = await scratch.OpenAsync();
        var term = await store.TakeTermAsync();
        foreach (var id in new[] { "c", "a", "d", "b" })
        {
            await store.AddAsync(term, Job(id), [1], [2]);
        }

        await store.UpdateAsync(term, Ended("d"));

        Assert.Equal(["c", "a", "b"], (await store.ListOpenAsync()).Select(job => job.Id));
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_deleted_job_leaves_no_part_and_frees_its_key(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var store = await scratch.OpenAsync();
        var term = await store.TakeTermAsync();
        await store.AddAsync(term, Job("a") with { IdempotencyKey = "key" }, [1], [2]);

        Assert.True(await store.DeleteAsync(term, "a"));
        Assert.False(await store.DeleteAsync(term, "a"));
        Assert.False(await store.UpdateAsync(term, Job("a"), checkpoint: [3]));

        Assert.Equal(0L, scratch.Execute("SELECT count(*) FROM somcluster_parts"));
        Assert.Equal("b", (await store.AddAsync(term, Job("b") with { IdempotencyKey = "key" }, [1], [2])).Id);
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_store_of_a_later_version_is_refused(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        await scratch.OpenAsync();
        scratch.Execute("UPDATE somcluster_store SET schema_version = 99");

        var refusal = await Assert.ThrowsAsync<InputException>(() => scratch.OpenAsync());

        Assert.Contains("has schema version 99", refusal.Message);
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_store_of_version_1_opens_and_gives_a_term(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        await scratch.OpenAsync();
        scratch.Execute("UPDATE somcluster_store SET schema_version = 1, term = 6");

        var store = await scratch.OpenAsync();

        Assert.Equal(7, await store.TakeTermAsync());
    }

    [Theory, On(Sqlite), On(Postgres)]
    public async Task A_store_that_was_replaced_takes_no_write_even_of_the_same_term(Engine engine)
    {
        await using var scratch = new ScratchSchema(engine);
        var old = await scratch.OpenAsync();
        var term = await old.TakeTermAsync();
        scratch.Execute("DROP TABLE somcluster_store; DROP TABLE somcluster_jobs; DROP TABLE somcluster_parts");

        Assert.Equal(term, await (await scratch.OpenAsync()).TakeTermAsync());

        await Assert.ThrowsAsync<StaleTermException>(() => old.AddAsync(term, Job("a"), [1], [2]));
    }

    internal static StoredJob Job(string id) => new() { Id = id, State = "running", SubmittedAt = Noon };

    private static StoredJob Ended(string id) =>
        Job(id) with { State = "failed", EndedAt = Noon.AddHours(1), Error = "why", Status = [9] };
}
