using SomCluster.Cli.Api;
using SomCluster.Cluster.Service;
using static SomCluster.Cli.Tests.VroomInputs;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class VroomApiTests(RunningNode node) : IDisposable
{
    private readonly Api api = new(node.Url);

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task Solving_answers_in_the_same_request_and_leaves_no_job()
    {
        async Task<string[]> Jobs() => [.. (await api.Send("GET /jobs")).Json.AsArray().Select(job => (string)job["id"])];
        var before = await Jobs();

        var reply = (await api.Send("POST /vroom", Row.And(""" "options": { "l": 0.3, "t": 4, "c": null }"""))).Is(200);

        Assert.Equal(("application/json", 200), (reply.MediaType, (int)reply.Json["summary"]["cost"]));
        Assert.Empty((await Jobs()).Except(before));
    }

    [Fact]
    public async Task Options_choose_plan_mode_and_warnings_come_as_headers()
    {
        var reply = (await api.Send("POST /vroom/", Row.And(""" "options": { "c": 1, "g": "", "x": "é" }"""))).Is(200);

        Assert.Equal(300, (int)reply.Json["summary"]["cost"]);
        Assert.Contains("'x' changes nothing", reply.Message.Headers.GetValues(VroomRoutes.WarningHeader).Single());
    }

    [Theory]
    [InlineData("{", 400, 2, "ends too early")]
    [InlineData("""{ "jobs": [] }""", 400, 2, "'vehicles' is missing")]
    [InlineData(Meridian, 500, 3, "--roads URL")]
    public async Task An_error_has_the_status_and_the_code_of_vroom_express(string body, int status, int code, string words) =>
        Failed(await api.Send("POST /vroom", body), status, code, words);

    [Theory]
    [InlineData("shipments", 501, "Too many locations: 1002")]
    [InlineData("vehicles", 201, "Too many vehicles: 201")]
    public async Task Too_large_an_input_is_refused(string key, int count, string words)
    {
        var body = $$"""{ "{{key}}": [{{string.Join(',', Enumerable.Repeat("{}", count))}}] }""";

        Failed(await api.Send("POST /vroom", body), 413, 4, words);
    }

    [Fact]
    public async Task Health_follows_the_node_and_both_routes_are_guarded()
    {
        await using var server = new ScriptedJobs { NotReady = "There is no coordinator." }.Server();
        using var unready = new Api(await server.StartAsync());

        Assert.Empty((await api.Send("GET /vroom/health")).Is(200).Text);
        (await unready.Send("GET /vroom/health")).Is(500);
        (await api.Send("GET /vroom/health", null, ("Origin", "https://shop.example"))).Is(403);
        (await api.Send("POST /vroom", Row, ("Origin", "https://shop.example"))).Is(403);
    }

    [Fact]
    public async Task A_full_queue_asks_the_caller_to_come_back()
    {
        var jobs = new ScriptedJobs();
        jobs.Failures.Enqueue(new RefusedException(Refusal.QueueFull, "The queue is full."));
        await using var server = jobs.Server();
        using var busy = new Api(await server.StartAsync());

        var reply = await busy.Send("POST /vroom", Row);

        Failed(reply, 429, 1, "queue is full");
        Assert.NotNull(reply.Message.Headers.RetryAfter);
    }

    [Fact]
    public async Task Solving_ends_when_the_caller_leaves()
    {
        async Task<int> Open() =>
            (await api.Send("GET /jobs")).Json.AsArray().Count(job => (int)job["stops"] == 3 && job["ended"] is null);
        var before = await Open();
        using var caller = new Api(node.Url);
        var waiting = caller.Send("POST /vroom", Row.And(""" "options": { "l": 3600 }"""));
        await Wait.Until(async () => await Open() > before, () => "the job");

        caller.Http.CancelPendingRequests();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        await Wait.Until(async () => await Open() == before, () => "the job's end");
    }

    private static void Failed(Api.Reply reply, int status, int code, string words)
    {
        Assert.Equal(code, (int)reply.Is(status).Json["code"]);
        Assert.Contains(words, (string)reply.Json["error"]);
    }
}
