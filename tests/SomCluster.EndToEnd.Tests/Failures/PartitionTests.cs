using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class PartitionTests(ITestOutputHelper output) : ClusterTest(output)
{
    private const int DatabaseHost = 4;

    /// <summary>Records the address behind each committed write to a job or to the term.</summary>
    private const string Audit = """
        CREATE TABLE writes (number BIGSERIAL, writer TEXT, term BIGINT);
        CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
            INSERT INTO writes (writer, term) SELECT host(inet_client_addr()), term FROM somcluster_store;
            RETURN NULL;
        END $$;
        CREATE CONSTRAINT TRIGGER jobs AFTER INSERT OR UPDATE ON somcluster_jobs
            INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION note();
        CREATE TRIGGER terms AFTER UPDATE OF term ON somcluster_store FOR EACH ROW EXECUTE FUNCTION note();
        """;

    /// <summary>The hard case: the coordinator that is cut off from its peers can still reach the database.</summary>
    [NetworkFact(postgres: true)]
    public async Task A_partition_never_has_two_coordinators_writing_and_heals()
    {
        using var network = new Network(5);
        using var postgres = new PostgresServer(network.Address(DatabaseHost), network.Prefix(DatabaseHost));
        NodeProcess Start(int host, int threads, params string[] options) =>
            Site.NodeOn(network.Address(host), network.Prefix(host), threads, ["--insecure", .. options]);
        string[] Lease() => postgres.Query("SELECT coordinators FROM somcluster_store").Single().Split(',');

        var first = Start(0, 0, "--store", postgres.Store);
        await Eventually.TrueAsync("the first node coordinates", () => first.Count("This node is the coordinator") > 0);
        NodeProcess[] majority = [Start(1, 0, "--store", postgres.Store), Start(2, 0, "--store", postgres.Store)];
        var worker = Start(3, 1, "--join", first.Address);
        await Eventually.TrueAsync(
            "all have joined", () => majority.Append(worker).All(node => first.Count($"{node.Address} joined") > 0));
        postgres.Query(Audit);
        var client = Workload.Replications.Submit(Site, majority[0].Url, network.Prefix(DatabaseHost));
        await HoldWhenAsync(worker, "the job has a checkpoint", () => Task.FromResult(postgres.HasCheckpoint()));

        // The worker is on neither side, so the job cannot end before the partition does.
        network.Cut([0, 3], [1, 2]);
        network.Cut([3], [0]);
        worker.Signal("CONT");
        await Eventually.TrueAsync(
            "the majority takes over", () => majority.Any(node => node.Count("resumes from its checkpoint") > 0));
        await Eventually.TrueAsync(
            "the others step down", () => new[] { first, worker }.All(node => node.Count("tries to join again") > 0));
        await Eventually.TrueAsync("the old coordinator is seen to wait", () => first.Count("Cannot join yet") > 0);
        Assert.DoesNotContain(first.Address, Lease());
        network.Heal();

        await Workload.Replications.AssertSameAsLocalAsync(Site, client);
        await Eventually.TrueAsync("all three coordinator nodes are members", () => Lease().Length == 3);
        Assert.True(postgres.Query("SELECT DISTINCT writer FROM writes").Length >= 2);
        Assert.Empty(postgres.Query("SELECT term FROM writes GROUP BY term HAVING count(DISTINCT writer) > 1"));
        Assert.Empty(postgres.Query("SELECT 1 FROM writes a, writes b WHERE a.number < b.number AND a.term > b.term"));
    }
}
