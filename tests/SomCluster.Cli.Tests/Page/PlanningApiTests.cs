using System.CommandLine;
using System.Text.Json.Nodes;
using SomCluster.Cli.Api;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Tests;

/// <summary>The routes that the page brought, as a script would call them.</summary>
[Collection(nameof(SharedNode))]
public sealed class PlanningApiTests(RunningNode node) : IDisposable
{
    private const string Stops = "Id,Pohjoinen,Lon,Kesto\nyard,60.1,24.9,\nmill,60.2,24.8,600\n";

    /// <summary>Two stops of 6 on a line, at 5 and 10, and three vans of 10.</summary>
    private const string Problem = """
        { "depots": [{ "id": "yard", "x": 0, "y": 0 }], "fleet": [{ "name": "van", "count": 3, "capacity": 10 }],
          "stops": [{ "id": "mill", "x": 3, "y": 4, "demand": 6 },
                    { "id": "quay", "x": 6, "y": 8, "demand": 6, "closes": 9 }] }
        """;

    private const string TwoRoutes =
        """{ "routes": [{ "vehicle": "van-1", "stops": ["mill"] }, { "vehicle": "van-3", "stops": ["quay"] }] }""";

    private readonly Api api = new(node.Url);

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_sheet_that_is_refused_still_shows_its_columns_and_reads_once_they_are_named()
    {
        var refused = (await Read(("stops", "day.csv", Stops))).Refused(400, "coordinates").Json;
        var read = (await Read(
            ("stops", "day.csv", Stops),
            ("column", null, "latitude=Pohjoinen"),
            ("column", null, "service:s=Kesto"))).Is(200).Json;

        Assert.Equal(["id", null, "longitude", null], Columns(refused).Select(column => (string)column["role"]));
        Assert.Equal(["60.1", "60.2"], Columns(refused)[1]["cells"].AsArray().Select(cell => (string)cell));
        Assert.Equal("the latitude", (string)Columns(read)[1]["readAs"]);
        Assert.Equal(10, (double)read["problem"]["stops"][0]["service"]);

        static JsonArray Columns(JsonNode reply) => reply["sheets"][0]["columns"].AsArray();
    }

    [Fact]
    public async Task A_fleet_can_name_only_a_matrix_that_was_sent_with_it()
    {
        using var folder = new Folder();
        const string Legs = "from,to,distance\nyard,mill,7\n";
        var stops = ("stops", "day.csv", "id,x,y\nyard,0,0\nmill,3,4\n");
        static (string, string, string) Fleet(string matrix) => ("fleet", "vans.csv", $"name,count,matrix\nbike,1,{matrix}");

        var onDisk = await Read(stops, Fleet(folder.Write("legs.csv", Legs)));
        var sent = await Read(stops, Fleet("legs.csv"), ("file", "legs.csv", Legs));

        onDisk.Refused(400, "is not among the files that were sent");
        Assert.Equal(7, (double)sent.Is(200).Json["problem"]["profiles"]["legs"]["distances"][0][1]);
    }

    [Theory]
    [InlineData("fleet", "vans.csv", "name\nvan", "as 'stops'")]
    [InlineData("stops", null, "/day.csv", "must be a file")]
    [InlineData("sped", null, "30", "Did you mean 'speed'?")]
    [InlineData("stops", "day.csv", "", "empty")]
    public async Task A_wrong_form_is_refused_with_its_cause(string field, string? file, string text, string words) =>
        (await Read((field, file, text))).Refused(400, words);

    [Fact]
    public void The_form_has_a_field_for_every_problem_option()
    {
        var command = new Command("read");
        _ = new ProblemOptions(command);

        var options = command.Options.Select(option => option.Name[2..]);
        Assert.Equal(options.Order(), ReadRoute.Fields.Except(["stops", "file"]).Order());
    }

    [Fact]
    public async Task Every_sample_reads_with_its_own_fields()
    {
        var samples = (await api.Send("GET /samples")).Is(200).Json.AsArray();

        Assert.NotEmpty(samples);
        foreach (var sample in samples)
        {
            var parts = sample["fields"].AsObject()
                .Select(field => (field.Key, default(string), (string)field.Value)).ToList();
            foreach (var (field, file) in sample["files"].AsObject())
            {
                parts.Add((field, (string)file, (await api.Send($"GET /samples/{file}")).Is(200).Text));
            }

            Assert.NotEmpty((await Read([.. parts])).Is(200).Json["problem"]["stops"].AsArray());
        }
    }

    [Fact]
    public async Task A_check_says_who_breaks_a_rule_where_and_writes_only_the_routes_that_are_asked_for()
    {
        var verdict = (await api.Send("POST /check?detail=1", Request(TwoRoutes))).Is(200).Json;

        var late = Assert.Single(verdict["violations"].AsArray());
        Assert.Equal((false, 30), ((bool)verdict["feasible"], (double)verdict["cost"]));
        Assert.Equal(("van-3", "quay", 1), ((string)late["vehicle"], (string)late["stop"], (double)late["amount"]));
        Assert.Equal("""{"vehicle":"van-1"}""", verdict["routes"][0].ToJsonString());
        Assert.Equal(10, (double)verdict["routes"][1]["stops"][0]["arrival"]);
        Assert.Equal("""[{"vehicle":"van-2","type":1}]""", verdict["spare"].ToJsonString());
    }

    [Fact]
    public async Task A_check_holds_a_plan_to_what_was_done_by_now()
    {
        var swapped = TwoRoutes.Replace("van-1", "van-2");
        var body = $$"""{ "problem": {{Problem}}, "plan": {{swapped}}, "initial": {{TwoRoutes}}, "options": { "now": 6 } }""";

        var verdict = (await api.Send("POST /check", body)).Is(200).Json;

        Assert.Contains("under-way", verdict["violations"].AsArray().Select(violation => (string)violation["rule"]));
        Assert.NotEmpty(verdict["changes"].AsArray());
    }

    [Fact]
    public async Task A_plan_is_written_as_it_stands()
    {
        var sheet = (await api.Send("POST /write?format=csv", Request(TwoRoutes))).Is(200);

        Assert.Equal("text/csv", sheet.MediaType);
        Assert.Contains("van-3,1,quay", sheet.Text);
        (await api.Send("POST /write?format=pdf", Request(TwoRoutes))).Refused(400, "format must be one of");
        (await api.Send("POST /write", Request(TwoRoutes.Replace("quay", "dock")))).Refused(400, "stop 'dock'");
        (await api.Send("POST /check", $$"""{ "problem": {{Problem}} }""")).Refused(400, "no 'plan'");
        (await api.Send("POST /check?detail=x", Request(TwoRoutes))).Refused(400, "detail must be");
        (await api.Send("POST /read", "{}")).Refused(400, "multipart form");
    }

    [Theory]
    [InlineData("name=stops; filename*")]
    [InlineData("name=stops; filename*=utf-7''day.csv")]
    [InlineData("name=stops; filename=\"=?utf-7?B?ZGF5?=\"")]
    [InlineData("name=\"=?utf-7?B?ZGF5?=\"")]
    public async Task A_field_whose_name_cannot_be_decoded_is_refused(string names)
    {
        using var form = new StringContent($"--cut\r\nContent-Disposition: form-data; {names}\r\n\r\n\r\n--cut--\r\n");
        form.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "cut") } };

        var response = await api.Http.PostAsync("/read", form);

        new Api.Reply(response, await response.Content.ReadAsStringAsync()).Refused(400, "name that cannot be read");
    }

    [Fact]
    public async Task Replies_have_the_fields_that_the_openapi_document_lists()
    {
        var schemas = (await api.Send("GET /openapi.json")).Json["components"]["schemas"];
        var reading = (await Read(("stops", "day.csv", "id,x,y\nyard,0,0\n"))).Is(200).Json;
        var replies = new Dictionary<string, JsonNode>
        {
            ["Reading"] = reading,
            ["Sheet"] = reading["sheets"][0],
            ["Verdict"] = (await api.Send("POST /check", Request(TwoRoutes))).Json,
            ["Sample"] = (await api.Send("GET /samples")).Json[0],
            ["Settings"] = (await api.Send("GET /settings")).Json,
        };

        Assert.All(replies, reply => Assert.Equal(Keys(schemas[reply.Key]["properties"]), Keys(reply.Value)));
        Assert.Equal(ReadRoute.Fields.Order(), Keys(schemas["Files"]["properties"]));

        static IEnumerable<string> Keys(JsonNode json) => json.AsObject().Select(field => field.Key).Order();
    }

    private static string Request(string plan) => $$"""{ "problem": {{Problem}}, "plan": {{plan}} }""";

    private async Task<Api.Reply> Read(params (string Field, string File, string Text)[] parts)
    {
        using var form = new MultipartFormDataContent();
        foreach (var (field, file, text) in parts)
        {
            if (file is null)
            {
                form.Add(new StringContent(text), field);
            }
            else
            {
                form.Add(new StringContent(text), field, file);
            }
        }

        var response = await api.Http.PostAsync("/read", form);
        return new Api.Reply(response, await response.Content.ReadAsStringAsync());
    }
}
