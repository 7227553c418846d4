using Npgsql;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Tests;

public class StoreLocationTests
{
    [Fact]
    public void A_url_is_read_as_PostgreSQL_reads_it()
    {
        var address = PostgresAddress.FromUrl(
            "postgresql://plan%40ner:p%2Fw:d@[::1]:6000/routes?sslmode=verify-full&sslrootcert=/ca.crt&search_path=s");

        Assert.Equal(("plan@ner", "p/w:d"), (address.Username, address.Password));
        Assert.Equal(("::1", 6000, "routes"), (address.Host, address.Port, address.Database));
        Assert.Equal((SslMode.VerifyFull, "/ca.crt"), (address.SslMode, address.RootCertificate));
        Assert.Equal("s", address.SearchPath);
        Assert.Equal(5432, PostgresAddress.FromUrl("postgres://localhost/routes").Port);
    }

    [Theory]
    [InlineData("postgres://a:6000,b,[::1]:7/d?target_session_attrs=primary", "a:6000,b:5432,[::1]:7", "read-write")]
    [InlineData("postgres:///d?host=a,b&port=6000", "a:6000,b:6000", "read-write")]
    [InlineData("postgres://a/d?target_session_attrs=read-write", "a", null)]
    [InlineData("postgres://%2Frun%2FPg/d", "/run/Pg", null)]
    [InlineData("postgres://planner@/d?host=/run/pg", "/run/pg", null)]
    public void Hosts_are_lists_or_socket_directories_and_the_one_that_takes_writes_is_sought(
        string url, string hosts, string? target)
    {
        var address = PostgresAddress.FromUrl(url);

        Assert.Equal((hosts, target, "d"), (address.Host, address.TargetSessionAttributes, address.Database));
    }

    [Fact]
    public void The_roots_of_the_system_are_trusted_only_with_the_host_name()
    {
        var address = PostgresAddress.FromUrl("postgres://a/d?sslrootcert=system&channel_binding=require&keepalives=1");

        Assert.Equal((SslMode.VerifyFull, null), (address.SslMode, address.RootCertificate));
        Assert.Throws<InputException>(() => PostgresAddress.FromUrl("postgres://a/d?sslrootcert=system&sslmode=require"));
        Assert.Throws<InputException>(() => PostgresAddress.FromUrl("postgres://a,b/d?target_session_attrs=standby"));
    }

    /// <summary>Bytes 18 and 19 of an SQLite file are 2 while it has a write-ahead log, and otherwise 1.</summary>
    [Fact]
    public async Task A_store_that_moves_to_a_network_volume_gives_up_its_write_ahead_log_and_keeps_its_jobs()
    {
        await using var scratch = new ScratchSchema(Engine.Sqlite);
        var before = await WriteAsync("a", new SqliteDatabase(scratch.Location));
        var after = await WriteAsync("b", new SqliteDatabase(scratch.Location, _ => true));

        Assert.Equal((2, 1), (before, after));
        Assert.Equal(2, (await (await scratch.OpenAsync()).ListOpenAsync()).Count);

        async Task<int> WriteAsync(string id, Database database)
        {
            await using (var store = await SqlJobStore.OpenAsync(database, Eventually.Patience, default))
            {
                await store.AddAsync(await store.TakeTermAsync(), new StoredJob { Id = id }, [1], [2]);
            }

            return (await File.ReadAllBytesAsync(scratch.Location))[18];
        }
    }

    [Theory]
    [InlineData("mysql://planner:s3cr3t@localhost/routes")]
    [InlineData("postgres:/planner:s3cr3t@localhost/routes")]
    [InlineData("planner:s3cr3t@localhost/routes")]
    public async Task An_unknown_kind_of_address_is_refused_without_its_password(string location)
    {
        var refusal = await Assert.ThrowsAsync<InputException>(() => JobStore.OpenAsync(location));

        Assert.DoesNotContain("s3cr3t", refusal.ToString());
    }

    [Theory]
    [InlineData("postgres://planner:x@s3cr3t@localhost/routes")]
    [InlineData("postgres://planner:s3cr3t@a,b,c/routes?port=1,2")]
    [InlineData("postgres://planner:12/s3cr3t@localhost/routes")]
    [InlineData("postgres://planner:s3cr3t@localhost:port/routes")]
    [InlineData("postgres://planner@localhost/routes?s3cr3t=1")]
    [InlineData("postgres://planner@localhost/routes?sslmode=s3cr3t")]
    public void A_mistyped_url_is_refused_without_its_password(string url) =>
        Assert.DoesNotContain("s3cr3t", Assert.Throws<InputException>(() => PostgresAddress.FromUrl(url)).ToString());

    [Theory]
    [InlineData("host=localhost password=s3cr3t")]
    [InlineData("Host=localhost;Username=planner,Password=s3cr3t")]
    [InlineData("Host=localhost;Password=a;s3cr3t=b")]
    [InlineData("Host=localhost;Port=s3cr3t")]
    [InlineData("Password=s3cr3t")]
    public void A_mistyped_connection_string_is_refused_without_its_password(string text)
    {
        var refusal = Assert.Throws<InputException>(() => PostgresAddress.FromKeywords(text));

        Assert.DoesNotContain("s3cr3t", refusal.ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("sqlite:")]
    [InlineData("sqlite://")]
    public async Task A_file_is_made_with_its_folders(string prefix)
    {
        await using var scratch = new ScratchSchema(Engine.Sqlite);
        var path = Path.Combine(scratch.Location, "new folder", "a;b=c.db");

        var store = await scratch.OpenAsync(prefix + path);

        Assert.True(File.Exists(path));
        Assert.Equal($"SQLite file {path}", store.Description);
    }

    [Fact]
    public async Task A_file_that_is_no_database_is_refused_and_left_as_it_was()
    {
        await using var scratch = new ScratchSchema(Engine.Sqlite);
        await File.WriteAllTextAsync(scratch.Location, "id,x,y\n1,2,3\n");

        var refusal = await Assert.ThrowsAsync<InputException>(() => scratch.OpenAsync());

        Assert.Contains("not a database", refusal.Message);
        Assert.Equal("id,x,y\n1,2,3\n", await File.ReadAllTextAsync(scratch.Location));
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData(":memory:")]
    public async Task What_is_no_file_is_refused(string location)
    {
        var refusal = await Assert.ThrowsAsync<InputException>(() => JobStore.OpenAsync(location));

        Assert.Contains("must be a file", refusal.Message);
    }
}
