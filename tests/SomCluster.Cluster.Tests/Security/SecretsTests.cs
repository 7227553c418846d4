using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using SomCluster.Cluster.Security;

namespace SomCluster.Cluster.Tests;

public sealed class SecretsTests : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("somcluster-").FullName;

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    [Fact]
    public void The_files_are_for_their_owner_only()
    {
        var paths = Secrets.Create(Folder("ours"));

        Assert.Equal(["ca.crt", "node.crt", "node.key", "api.crt", "api.key", "token"], paths.Select(Path.GetFileName));
        Assert.Equal(paths.Order(), Directory.GetFiles(Folder("ours")).Order());
        if (!OperatingSystem.IsWindows())
        {
            foreach (var path in paths.Append(Folder("ours")))
            {
                var mode = File.GetUnixFileMode(path) & ~UnixFileMode.UserExecute;
                Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, mode);
            }
        }
    }

    [Fact]
    public void Nothing_is_written_where_one_of_the_files_exists()
    {
        var token = Path.Combine(scratch, "token");
        File.WriteAllText(token, "kept");

        var refusal = Assert.Throws<InputException>(() => Secrets.Create(scratch));

        Assert.Contains("never overwritten", refusal.Message);
        Assert.Equal("kept", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch))));
    }

    [Theory]
    [InlineData("https://routes.test")]
    [InlineData("routes.test:8080")]
    [InlineData("")]
    public void A_wrong_host_name_is_refused_before_anything_is_written(string host)
    {
        var refusal = Assert.Throws<InputException>(() => Secrets.Create(Folder("ours"), [host]));

        Assert.Contains($"'{host}' is not a host name", refusal.Message);
        Assert.False(Directory.Exists(Folder("ours")));
    }

    [Fact]
    public void Only_our_own_node_certificate_passes_for_a_node()
    {
        var (ours, theirs) = (Make("ours"), Make("theirs"));

        Assert.Null(ours.Root.NodeFault(ours.NodeCertificate));
        Assert.NotNull(ours.Root.NodeFault(theirs.NodeCertificate));
        Assert.NotNull(ours.Root.NodeFault(theirs.Root.Certificates[0]));
        Assert.NotNull(ours.Root.NodeFault(ours.ApiCertificate));
        Assert.NotNull(ours.Root.NodeFault(null));
    }

    [Theory]
    [InlineData("ours", "localhost", true)]
    [InlineData("ours", "127.0.0.1", true)]
    [InlineData("ours", "routes.test", true)]
    [InlineData("ours", "a.nodes.test", true)]
    [InlineData("ours", "192.0.2.7", true)]
    [InlineData("ours", "other.test", false)]
    [InlineData("theirs", "localhost", false)]
    public async Task A_client_trusts_our_API_under_its_names(string servedBy, string name, bool trusted)
    {
        Make("ours", "routes.test", "*.nodes.test", "192.0.2.7");
        Make("theirs");
        var root = ClientSecrets.Load(Folder("ours")).Root;
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        using var caller = new TcpClient();
        await caller.ConnectAsync((IPEndPoint)listener.LocalEndpoint);
        using var called = await listener.AcceptTcpClientAsync();
        await using var server = new SslStream(called.GetStream());
        await using var client = new SslStream(
            caller.GetStream(), leaveInnerStreamOpen: false, (_, shown, _, errors) => root.AcceptsApi(shown, errors));

        var serving = server.AuthenticateAsServerAsync(Secrets.Load(Folder(servedBy)).ApiCertificate);
        var refusal = await Record.ExceptionAsync(() => client.AuthenticateAsClientAsync(name));
        caller.Close();
        await Task.WhenAny(serving);

        Assert.Equal(trusted ? null : typeof(AuthenticationException), refusal?.GetType());
    }

    [Fact]
    public void Only_the_whole_token_is_accepted()
    {
        var (ours, theirs) = (Make("ours"), Make("theirs"));

        Assert.True(ours.AcceptsToken(File.ReadAllLines(Path.Combine(Folder("ours"), "token"))[0]));
        Assert.All(new[] { theirs.Token, ours.Token[..^1], "", null }, wrong => Assert.False(ours.AcceptsToken(wrong)));
    }

    [Fact]
    public void A_client_needs_no_key_and_a_node_does()
    {
        var token = Make("ours").Token;
        Array.ForEach(Directory.GetFiles(Folder("ours"), "*.key"), File.Delete);

        Assert.Equal(token, ClientSecrets.Load(Folder("ours")).Token);
        Assert.Contains("node.key is missing", Refusal("ours"));
    }

    [Theory]
    [InlineData("ca.crt", "ca.crt is not a PEM certificate")]
    [InlineData("node.crt", "node.crt and node.key are not")]
    [InlineData("api.key", "api.crt and api.key are not")]
    [InlineData("token", "token must hold one word")]
    public void A_damaged_file_is_named(string file, string expected)
    {
        Make("ours");
        File.WriteAllText(Path.Combine(Folder("ours"), file), "\n");

        Assert.Contains(expected, Refusal("ours"));
    }

    [Theory]
    [InlineData("ca.crt", "node.crt was not signed by ca.crt")]
    [InlineData("node.key", "node.crt and node.key are not")]
    public void A_file_from_another_set_is_named(string file, string expected)
    {
        Make("ours");
        Make("theirs");
        File.Copy(Path.Combine(Folder("theirs"), file), Path.Combine(Folder("ours"), file), overwrite: true);

        Assert.Contains(expected, Refusal("ours"));
    }

    [Fact]
    public void Expired_certificates_are_refused()
    {
        Secrets.Create(Folder("old"), clock: new LongAgo());

        Assert.Contains("node.crt has expired", Refusal("old"));
    }

    private string Folder(string name) => Path.Combine(scratch, name);

    private string Refusal(string name) => Assert.Throws<InputException>(() => Secrets.Load(Folder(name))).Message;

    private Secrets Make(string name, params string[] hosts)
    {
        Secrets.Create(Folder(name), hosts);
        return Secrets.Load(Folder(name));
    }

    private sealed class LongAgo : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddYears(-11);
    }
}
