using System.Text.Json.Nodes;
using SomCluster.Cli.Api;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class ApiTests(RunningNode node) : IDisposable
{
    private readonly Api api = new(node.Url);

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_job_is_submitted_followed_fetched_and_deleted()
    {
        var created = (await api.Send("POST /jobs", Api.Job())).Is(201);
        var path = created.Message.Headers.Location.OriginalString;

        var events = (await api.Send($"GET {path}/events")).Is(200);
        Assert.Equal("text/event-stream", events.MediaType);
        var last = events.Text.Split("\n\n")[^2].Split('\n');
        Assert.Equal("event: end", last[0]);
        Assert.Equal(20, (double)JsonNode.Parse(last[1]["data: ".Length..])["progress"]["cost"]);
        Assert.Equal("finished", (string)(await api.Send($"GET {path}")).Json["state"]);
        Assert.Contains((string)created.Json["id"], (await api.Send("GET /jobs")).Text);
        Assert.Equal(20, (double)(await api.Send($"GET {path}/plan")).Json["cost"]);
        Assert.Equal("café", (string)(await api.Send($"GET {path}/problem")).Json["stops"][1]["id"]);

        (await api.Send($"DELETE {path}")).Is(204);
        (await api.Send($"GET {path}")).Refused(404, "job");
    }

    [Fact]
    public async Task A_problem_alone_is_a_job_with_the_default_options()
    {
        var job = (await api.Send("POST /jobs", Api.Problem)).Is(201).Json;
        (await api.Send($"POST /jobs/{job["id"]}/cancel")).Is(200);

        Assert.Equal(("auto", "line", 2), ((string)job["method"], (string)job["name"], (int)job["stops"]));
    }

    [Theory]
    [InlineData("sol", "text/plain", "Route #1")]
    [InlineData("csv", "text/csv", "café")]
    [InlineData("geojson", "application/geo+json", "FeatureCollection")]
    [InlineData("svg", "image/svg+xml", "<svg")]
    [InlineData("html", "text/html", "<html")]
    public async Task A_plan_comes_in_every_format(string format, string mediaType, string words)
    {
        var job = Api.Job().Replace("\"x\"", "\"longitude\"").Replace("\"y\"", "\"latitude\"");

        var reply = (await api.Send($"GET /jobs/{await api.Solve(job)}/plan?format={format}")).Is(200);

        Assert.Equal(mediaType, reply.MediaType);
        Assert.Contains(words, reply.Text);
    }

    [Fact]
    public async Task A_repeated_key_gives_the_same_job_and_is_refused_for_another()
    {
        var key = ("Idempotency-Key", "monday");

        var first = (await api.Send("POST /jobs", Api.Job(), key)).Is(201);
        var again = (await api.Send("POST /jobs", Api.Job(), key)).Is(200);

        Assert.Equal((string)first.Json["id"], (string)again.Json["id"]);
        (await api.Send("POST /jobs", Api.Job("""{ "method": "savings", "seed": 2 }"""), key)).Refused(422, "");
        (await api.Send("POST /jobs", Api.Job(), (key.Item1, new string('k', 201)))).Refused(400, key.Item1);
    }

    [Fact]
    public async Task A_running_job_is_not_deleted_until_it_is_cancelled()
    {
        var id = (string)(await api.Send("POST /jobs", Api.Job("""{ "method": "fuzzy-som", "replications": 99999999 }""")))
            .Is(201).Json["id"];

        (await api.Send($"DELETE /jobs/{id}")).Refused(409, "");
        (await api.Send($"POST /jobs/{id}/cancel")).Is(200);
        Assert.Contains("\"state\":\"cancelled\"", (await api.Send($"GET /jobs/{id}/events")).Text);
        (await api.Send($"DELETE /jobs/{id}")).Is(204);
    }

    [Theory]
    [InlineData("", "one JSON object")]
    [InlineData("NAME : pairs", "one JSON object")]
    [InlineData("{\n\"problem\": {", "not JSON. Line 2")]
    [InlineData("{} {}", "not JSON")]
    [InlineData("{ \"\\ud800\": 1 }", "not JSON")]
    [InlineData("{}", "'depots'")]
    [InlineData("{ \"options\": {} }", "no 'problem'")]
    [InlineData("{ \"problem\": {}, \"option\": {} }", "no key 'option'")]
    [InlineData("{ \"problem\": {}, \"problem\": {} }", "more than once")]
    [InlineData("{ \"problem\": { \"stpos\": [] } }", "'stops'")]
    public async Task A_wrong_body_gets_400_with_the_cause(string body, string words) =>
        (await api.Send("POST /jobs", body)).Refused(400, words);

    [Theory]
    [InlineData("{ \"time_limit\": 1 }", "Did you mean 'timeLimit'?")]
    [InlineData("{ \"timeLimit\": -1 }", "options.timeLimit must be")]
    [InlineData("{ \"seed\": 1, \"seed\": 2 }", "seed")]
    [InlineData("{ \"method\": \"magic\" }", "no method 'magic'")]
    [InlineData("{ \"settings\": [] }", "options.settings must be an object")]
    [InlineData("{ \"settings\": { \"colour\": true } }", "no setting 'colour'")]
    public async Task Wrong_options_get_400_with_the_cause(string options, string words) =>
        (await api.Send("POST /jobs", Api.Job(options))).Refused(400, words);

    [Fact]
    public async Task A_path_in_a_request_is_never_opened()
    {
        var rules = File.ReadAllText(Path.Combine(Repository.Root, "config", "fuzzy-rules.json"));
        string PathOf(string name, string text) => JsonValue.Create(node.Folder.Write(name, text)).ToJsonString();
        string WithRules(string value) =>
            Api.Job($$"""{ "method": "fuzzy-som", "replications": 1, "settings": { "rules": {{value}} } }""");

        (await api.Send("POST /jobs", WithRules(rules))).Is(201);
        (await api.Send("POST /jobs", WithRules(PathOf("rules.json", rules)))).Refused(400, "rules");
        (await api.Send("POST /jobs", $$"""{ "problem": {{PathOf("line.json", Api.Problem)}} }""")).Refused(400, "object");
        (await api.Send("POST /jobs", Api.Job($$"""{ "out": {{PathOf("plan.sol", "")}} }"""))).Refused(400, "'out'");
    }

    [Theory]
    [InlineData("GET /absent", 404, "/openapi.json")]
    [InlineData("PUT /jobs", 405, "PUT /jobs")]
    [InlineData("GET /jobs/absent/events", 404, "job")]
    [InlineData("POST /jobs/absent/cancel", 404, "job")]
    [InlineData("GET /jobs/absent/plan?format=pdf", 400, "format must be one of")]
    public async Task Every_error_is_problem_details(string route, int status, string words) =>
        (await api.Send(route)).Refused(status, words);

    [Theory]
    [InlineData("Origin", "https://shop.example")]
    [InlineData("Host", "shop.example")]
    public async Task A_node_without_secrets_does_not_serve_web_pages(string header, string value) =>
        (await api.Send("POST /jobs", Api.Job(), (header, value))).Refused(403, "without secrets");

    [Fact]
    public async Task A_node_tells_of_itself()
    {
        var self = Assert.Single((await api.Send("GET /nodes")).Is(200).Json.AsArray());

        Assert.Equal(("up", true), ((string)self["state"], (bool)self["coordinating"]));
        Assert.Equal("ok\n", (await api.Send("GET /healthz")).Is(200).Text);
        Assert.Equal("ready\n", (await api.Send("GET /readyz")).Is(200).Text);
        Assert.Contains("# TYPE somcluster_", (await api.Send("GET /metrics")).Is(200).Text);
        (await Run.Of("node", "--probe", "--http-port", $"{new Uri(node.Url).Port}")).Succeeded();
    }

    [Fact]
    public async Task Replies_have_the_fields_that_the_openapi_document_lists()
    {
        var schemas = (await api.Send("GET /openapi.json")).Json["components"]["schemas"];
        var id = await api.Solve(Api.Job());
        var job = (await api.Send($"GET /jobs/{id}")).Json;
        var plan = (await api.Send($"GET /jobs/{id}/plan")).Json;
        var replan = await api.Solve($$"""
            { "problem": {{Api.Problem}}, "initial": {{plan.ToJsonString()}}, "options": { "iterations": 9, "now": 0 } }
            """);
        var replies = new Dictionary<string, JsonNode>
        {
            ["Job"] = job,
            ["Progress"] = job["progress"],
            ["Replications"] = job["progress"]["replications"],
            ["Share"] = job["shares"][0],
            ["Result"] = (await api.Send($"GET /jobs/{replan}/plan")).Json,
            ["Route"] = plan["routes"][0],
            ["Trace"] = (await api.Send($"GET /jobs/{id}/trace")).Json,
            ["Node"] = (await api.Send("GET /nodes")).Json[0],
            ["Error"] = (await api.Send("GET /absent")).Json,
        };

        Assert.All(replies, reply => Assert.Equal(Keys(schemas[reply.Key]["properties"]), Keys(reply.Value)));
        Assert.Equal(OptionsJson.Keys.Order(), Keys(schemas["Options"]["properties"]));
        Assert.Contains("stops", Keys(schemas["Problem"]["properties"]));

        static IEnumerable<string> Keys(JsonNode json) => json.AsObject().Select(field => field.Key).Order();
    }
}
