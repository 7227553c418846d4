using SomCluster.Cli.Logging;
using SomCluster.Cli.Shell;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Tests;

public sealed class ApiRefusalTests
{
    [Theory]
    [InlineData(nameof(Refusal.QueueFull), 429)]
    [InlineData(nameof(Refusal.Unavailable), 503)]
    public async Task A_refusal_that_can_pass_says_when_to_try_again(string reason, int status)
    {
        var jobs = new ScriptedJobs();
        jobs.Failures.Enqueue(new RefusedException(Enum.Parse<Refusal>(reason), "Not now."));
        await using var server = jobs.Server();
        using var api = new Api(await server.StartAsync());

        var reply = (await api.Send("POST /jobs", Api.Job())).Refused(status, "Not now.");

        Assert.NotNull(reply.Message.Headers.RetryAfter);
    }

    [Fact]
    public async Task A_node_without_a_coordinator_is_alive_but_not_ready()
    {
        await using var server = new ScriptedJobs { NotReady = "No coordinator." }.Server();
        using var api = new Api(await server.StartAsync());

        (await api.Send("GET /healthz")).Is(200);
        (await api.Send("GET /readyz")).Refused(503, "No coordinator.");
    }

    [Theory]
    [InlineData("Expect", "100-continue")]
    [InlineData("Transfer-Encoding", "chunked")]
    public async Task A_request_past_the_size_limit_is_refused(string header, string value)
    {
        var jobs = new ScriptedJobs();
        await using var server = jobs.Server();
        using var api = new Api(await server.StartAsync());

        var reply = await api.Send("POST /jobs", Api.Job().PadRight((1 << 20) + 1), (header, value));

        reply.Refused(413, "limit of 1 MiB");
        Assert.Empty(jobs.Keys);
    }

    [Fact]
    public async Task The_cause_of_a_fault_goes_to_the_log_and_not_to_the_caller()
    {
        using var log = new LogCapture();
        using var output = new LogOutput(new Terminal(Stream.Null, log, _ => null));
        var jobs = new ScriptedJobs();
        jobs.Failures.Enqueue(new InvalidOperationException("inner workings"));
        await using var server = jobs.Server(log: output.Logger);
        using var api = new Api(await server.StartAsync());

        var reply = (await api.Send("GET /jobs")).Refused(500, "log");

        Assert.DoesNotContain("inner workings", reply.Text);
        Assert.Contains("inner workings", log.ToString());
    }
}
