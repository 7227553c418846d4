using System.CommandLine;
using SomCluster.Cli.Api;
using SomCluster.Cli.Hosting;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Tests;

public sealed class NodeOptionsTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void With_no_options_both_ports_are_on_loopback()
    {
        var (node, api) = Read([], []);

        Assert.Equal(("127.0.0.1:7400", "127.0.0.1", 8080), (node.Name, api.Bind.ToString(), api.Port));
    }

    [Fact]
    public void A_flag_beats_a_variable_which_beats_the_file()
    {
        var file = folder.Write("node.conf", "port = 1001\nhttp-port = 1002\nmax-request-mib = 3 # small\n");

        var (node, api) = Read(["--port", "3001"], new()
        {
            ["SOMCLUSTER_CONFIG"] = file,
            ["SOMCLUSTER_PORT"] = "2001",
            ["SOMCLUSTER_HTTP_PORT"] = "2002",
            ["SOMCLUSTER_MAX_REQUEST_MIB"] = "",
        });

        Assert.Equal(("127.0.0.1:3001", 2002, 3L << 20), (node.Name, api.Port, api.MostRequestBytes));
    }

    [Fact]
    public void The_example_file_is_valid() =>
        Assert.Equal(8080, Read(["--config", Path.Combine(Repository.Root, "config", "node.example.conf")], []).Api.Port);

    [Fact]
    public void A_kept_file_with_the_options_since_version_1_is_read()
    {
        var (_, api) = Read(["--config", KeptFileTests.PathOf("node.conf")], []);
        using var roads = api.Roads;

        Assert.NotNull(roads);
        Assert.Equal(new(250, 12), api.VroomLimits);
        Assert.Equal(("http://127.0.0.1:8090", "Our own map"), (api.Tiles.Origin, api.Tiles.Credit));
    }

    [Fact]
    public void A_list_in_the_file_is_read_as_the_command_line_gives_it()
    {
        var path = folder.Write("node.conf", "join = [\"a:7400\", \"b:7400\"]\ninsecure = true\nstore = null\nb = []");

        var values = ConfigFile.Read(new OptionValue("--config", path), ["join", "insecure", "store", "b"]).Values;

        Assert.Equal(["a:7400,b:7400", "true"], values.Values.Select(value => value.Text));
    }

    [Fact]
    public void Listening_beyond_loopback_needs_secrets_or_insecure()
    {
        string[] open = ["--bind", "0.0.0.0", "--advertise", "127.0.0.1"];
        Secrets.Create(folder["secrets"]);

        Assert.Contains("--insecure", Assert.Throws<InputException>(() => Read(open, [])).Message);
        Assert.Equal("http", Read(open, new() { ["SOMCLUSTER_INSECURE"] = "true" }).Api.Scheme);
        Assert.Equal("https", Read([.. open, "--secrets", folder["secrets"]], []).Api.Scheme);
    }

    [Theory]
    [InlineData("thread = 2", "Did you mean 'threads'?")]
    [InlineData("threads = many", "'threads' in")]
    [InlineData("threads { count = 2 }", "not a block")]
    [InlineData("port = 9000\nhttp-port = 9000", "both 9000")]
    [InlineData("store = \"postgres://me:hunter2@db/jobs\nthreads = 2", "not valid HOCON")]
    [InlineData("store = postgres://me:hunter2@db/jobs", "not valid HOCON")]
    [InlineData("store = Host=db;Password=hunter2", "not valid HOCON")]
    [InlineData("include \"other.conf\"", "not valid HOCON")]
    [InlineData("port = ${port}", "not supported")]
    [InlineData("}\nport = 1", "a stray }")]
    [InlineData("join = [\"a\"", "never closed")]
    [InlineData("insecure", "has no value")]
    [InlineData("join = [a:7400]", "not valid HOCON")]
    [InlineData("join = [[::1]:7400]", "a list has a stray :")]
    [InlineData("join = [\"a\", b }\nport = 1", "a list has a stray }")]
    [InlineData("somcluster { log-akka = on ]", "a stray ]")]
    public void A_wrong_file_is_refused_without_quoting_a_password(string text, string words)
    {
        var error = Assert.Throws<InputException>(() => Read(["--config", folder.Write("node.conf", text)], []));

        Assert.Contains(words, error.Message);
        Assert.DoesNotContain("hunter2", error.Message);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_named()
    {
        using var taken = new HeldPort(listening: true);

        var run = await Run.Of("node", "--port", "0", "--http-port", taken.Number, "--store", folder["jobs.db"]);

        run.Refused(2, $"127.0.0.1:{taken.Number}");
    }

    [Fact]
    public async Task The_probe_fails_with_1_when_there_is_no_node()
    {
        using var nobody = new HeldPort();

        (await Run.Of("node", "--probe", "--http-port", nobody.Number)).Refused(1, "not healthy");
    }

    private static (Node Node, ApiSettings Api) Read(string[] line, Dictionary<string, string> variables)
    {
        var command = new Command("node");
        var options = new NodeOptions(command);
        var terminal = new Terminal(Stream.Null, TextWriter.Null, variables.GetValueOrDefault);
        using var output = new LogOutput(terminal);
        return options.Read(new Invocation(command.Parse(line), terminal, output, default));
    }
}
