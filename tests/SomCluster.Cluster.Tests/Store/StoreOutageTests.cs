using Npgsql;
using SomCluster.Cluster.Store;
using static SomCluster.Cluster.Tests.StoreSuite;

namespace SomCluster.Cluster.Tests;

public class StoreOutageTests
{
    private static readonly TimeSpan Brief = TimeSpan.FromSeconds(3);

    [PostgresFact]
    public async Task Nothing_is_acknowledged_while_the_server_is_down_and_the_store_works_when_it_is_back()
    {
        await using var scratch = new ScratchSchema(Engine.Postgres);
        using var relay = Interpose(scratch, out var location);
        var store = await scratch.OpenAsync(location);
        var term = await store.TakeTermAsync();
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => store.ListOpenAsync()));
        await store.AddAsync(term, Job("before"), [1], [2]);

        relay.Stop();
        await Assert.ThrowsAsync<StoreUnavailableException>(() => store.AddAsync(term, Job("during"), [1], [2]));
        await Assert.ThrowsAsync<StoreUnavailableException>(() => scratch.OpenAsync(location));
        relay.Resume();
        await store.AddAsync(term, Job("after"), [1], [2]);

        Assert.Equal(["before", "after"], (await store.ListOpenAsync()).Select(job => job.Id));
    }

    [PostgresFact]
    public async Task A_restart_that_nobody_noticed_fails_no_call()
    {
        await using var scratch = new ScratchSchema(Engine.Postgres);
        using var relay = Interpose(scratch, out var location);
        var store = await scratch.OpenAsync(location);
        var term = await store.TakeTermAsync();

        relay.Stop();
        relay.Resume();
        await store.AddAsync(term, Job("a"), [1], [2]);

        Assert.Single(await store.ListOpenAsync());
    }

    [PostgresFact]
    public async Task A_silent_server_is_given_up_at_the_deadline()
    {
        await using var scratch = new ScratchSchema(Engine.Postgres);
        using var relay = Interpose(scratch, out var location);
        var term = await (await scratch.OpenAsync()).TakeTermAsync();
        var store = await scratch.OpenAsync(location, Brief);

        relay.FallSilent();
        var outage = await Assert.ThrowsAsync<StoreUnavailableException>(() => store.AddAsync(term, Job("a"), [], []));
        relay.Resume();

        Assert.Contains("no answer in 3 s", outage.Message);
        Assert.Equal("b", (await store.AddAsync(term, Job("b"), [], [])).Id);
    }

    [Fact]
    public async Task A_locked_file_is_given_up_at_the_deadline_and_can_still_be_read()
    {
        await using var scratch = new ScratchSchema(Engine.Sqlite);
        var term = await (await scratch.OpenAsync()).TakeTermAsync();
        var store = await scratch.OpenAsync(timeout: Brief);
        await using var other = scratch.Connect();
        await using var holding = await other.BeginTransactionAsync();

        await Assert.ThrowsAsync<StoreUnavailableException>(() => store.AddAsync(term, Job("a"), [1], [2]));

        Assert.Empty(await store.ListOpenAsync());
    }

    [PostgresFact]
    public async Task A_database_that_does_not_exist_is_the_operators_mistake()
    {
        await using var scratch = new ScratchSchema(Engine.Postgres);

        var refusal = await Assert.ThrowsAsync<InputException>(
            () => scratch.OpenAsync($"{scratch.Location};Database=somcluster_absent"));

        Assert.Contains("somcluster_absent", refusal.Message);
    }

    [Theory]
    [InlineData("postgres://planner:s3cr3t@127.0.0.1:{0}/routes")]
    [InlineData("Host=127.0.0.1;Port={0};Database=routes;Username=planner;Password=s3cr3t")]
    public async Task An_outage_names_the_server_but_not_the_password(string pattern)
    {
        using var relay = new Relay("127.0.0.1", 0);
        relay.Stop();

        var outage = await Assert.ThrowsAsync<StoreUnavailableException>(
            () => JobStore.OpenAsync(pattern.Replace("{0}", $"{relay.Port}")));

        Assert.Contains($"PostgreSQL database routes at 127.0.0.1:{relay.Port}", outage.Message);
        Assert.DoesNotContain("s3cr3t", outage.ToString());
    }

    private static Relay Interpose(ScratchSchema scratch, out string location)
    {
        var address = new NpgsqlConnectionStringBuilder(scratch.Location);
        var relay = new Relay(address.Host, address.Port);
        (address.Host, address.Port) = ("127.0.0.1", relay.Port);
        location = address.ConnectionString;
        return relay;
    }
}
