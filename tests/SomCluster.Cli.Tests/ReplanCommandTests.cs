using System.Text.Json.Nodes;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class ReplanCommandTests(RunningNode node) : IDisposable
{
    /// <summary>At a kilometre a minute the van leaves at 08:39:40, to be at the quay when it opens and closes.</summary>
    private const string Morning = """
        id,x,y,opens,closes,service
        depot,0,0,08:00,17:00,
        mill,10.2,0,08:00,09:00,5
        quay,15.333333,0,09:00,09:00,5
        farm,30,0,09:00,12:00,5
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public async Task A_day_is_replanned_from_any_file_with_times_and_the_result_is_verified_and_written_again(string name)
    {
        var changed = folder.Write("changed.csv", Morning.Replace("farm,30,0,09:00,12:00", "shop,12,0,08:00,12:00"));
        (await Solve(folder.Write("day.csv", Morning), "--out", folder[name])).Succeeded();

        var replan = await Solve(changed, "--initial", folder[name], "--now", "8:52", "--out", folder["new.json"]);
        var verdict = await Run.Of("verify", changed, "--speed", "60", folder["new.json"], "--out", folder["new.csv"]);

        Assert.Contains("[mill], quay, shop", replan.Succeeded().Out);
        Assert.Contains("Changes for vehicle 1\n  Stop farm is cancelled.\n  Stop shop is new, after stop quay, at 09:08.", replan.Out);
        Assert.Contains("Stop farm is cancelled.", verdict.Succeeded().Out);
        Assert.Equal(
            ["vehicle,order,stop,arrival slack,replan", "1,1,mill,08:50 10,kept", "1,2,quay,09:00 0,",
                "1,3,shop,09:08 171,new"],
            File.ReadLines(folder["new.csv"]).Select(line => line.Split(','))
                .Select(cells => $"{string.Join(',', cells[..4])} {string.Join(',', cells[^2..])}"));
    }

    [Theory]
    [InlineData("replan.json", false)]
    [InlineData("replan.csv", false)]
    [InlineData("replan.json", true)]
    public async Task The_goods_of_an_order_that_an_earlier_replan_cancelled_are_still_aboard(string name, bool onCluster)
    {
        const string Kept = "id,x,y,demand,collection,service\ndepot,0,0,,,\nmill,10,0,1,1,5\n";
        var (day, plan) = (folder.Write("day.csv", Kept + "quay,20,0,6,,5"), folder.Write("plan.sol", "Route #1: 1 2\n"));
        string[] van = ["--capacity", "10", "--vehicles", "1"];
        (await Run.Of(["verify", day, plan, .. van, "--out", folder["plan.json"]])).Succeeded();
        string[] first = [.. van, "--initial", folder["plan.json"], "--now", "12", "--out", folder[name]];
        (await Solve(folder.Write("fewer.csv", Kept), first)).Succeeded();
        string[] line =
        [
            "solve", folder.Write("more.csv", Kept + "farm,30,0,,3,5"), .. van, "--iterations", "200",
            "--initial", folder[name], "--now", "14", "--json",
        ];

        var second = await (onCluster ? node.Command(line) : Run.Of(line));

        Assert.Equal(6 + 1 + 3, (double)second.Succeeded().Json["routes"][0]["load"]);
    }

    [Fact]
    public async Task A_cluster_replans_as_this_machine_does_and_keeps_the_changes_with_the_job()
    {
        var changed = folder.Write("changed.csv", Morning.Replace("farm,30,0,09:00,12:00", "shop,12,0,08:00,14:00"));
        (await Solve(folder.Write("day.csv", Morning), "--out", folder["plan.csv"])).Succeeded();
        string[] line =
        [
            "solve", changed, "--speed", "60", "--iterations", "200", "--margin", "5", "--initial", folder["plan.csv"],
            "--now", "12:00", "--json",
        ];
        static string Facts(Run run) => string.Concat(((string[])["cost", "routes", "now", "upset", "changes", "notes"])
            .Select(key => run.Succeeded().Json[key].ToJsonString()));

        var local = await Run.Of(line);
        var id = (string)(await node.Command([.. line, "--detach"])).Succeeded().Json["id"];

        Assert.Equal(732, (double)local.Json["routes"][0]["stops"][2]["arrival"], 6);
        Assert.Equal(Facts(local), Facts(await node.Command("jobs", id, "--json")));
    }

    [Theory]
    [InlineData("22:00,06:00", "23:00,03:00", "01:30", 1530)]
    [InlineData("22:00,06:00", "23:00,03:00", "21:00", 1260)]
    [InlineData("2026-03-02 08:00,2026-03-03 17:00", "2026-03-03 09:00,2026-03-03 12:00", "2026-03-03 07:00", 1860)]
    [InlineData("08:00,17:00", "09:00,12:00", "9am", 540)]
    [InlineData("08:00,17:00", "09:00,12:00", "545.5", 545.5)]
    public async Task Now_is_read_as_the_sheets_times_are(string depot, string stop, string now, double minutes)
    {
        var day = folder.Write("day.csv", $"id,x,y,opens,closes\ndepot,0,0,{depot}\nmill,10,0,{stop}\n");

        var verdict = await Run.Of("verify", day, folder.Write("plan.sol", "Route #1: 1\n"), "--now", now, "--json");

        Assert.Equal(minutes, (double)verdict.Succeeded().Json["now"]);
    }

    [Fact]
    public async Task The_api_takes_a_clock_time_and_names_what_is_missing()
    {
        using var api = new Api(node.Url);
        const string Initial = """{ "routes": [{ "stops": ["mill", "gone"] }] }""";
        var body = $$"""{ "problem": {{Api.Problem}}, "initial": {{Initial}}, "options": { "iterations": 9, "now": "0:04" } }""";

        var plan = (await api.Send($"GET /jobs/{await api.Solve(body)}/plan")).Json;

        Assert.Equal(["cancelled gone", "added café"], plan["changes"].AsArray().Select(it =>
            $"{it["kind"]} {it["id"]}"));
        Assert.True(JsonNode.DeepEquals(4, plan["now"]));
        (await api.Send("POST /jobs", Api.Job("""{ "now": 4 }"""))).Refused(400, "initial plan");
        (await api.Send("POST /jobs", Api.Job("""{ "now": "soon" }"""))).Refused(400, "options.now must be a time");
    }

    [Fact]
    public async Task Verify_writes_a_plan_that_breaks_a_rule_and_the_drivers_page_says_so()
    {
        var (day, plan) = (folder.Write("day.csv", Morning), folder.Write("plan.sol", "Route #1: 3 2 1\n"));

        var verdict = await Run.Of("verify", day, plan, "--out", folder["drivers.html"]);

        Assert.Equal(1, verdict.Code);
        Assert.Contains("Vehicle 1 reaches stop quay", File.ReadAllText(folder["drivers.html"]));
        (await Solve(day, "--now", "10:00")).Refused(2, "--now needs --initial");
    }

    private static Task<Run> Solve(string day, params string[] more) =>
        Run.Of(["solve", day, "--speed", "60", "--iterations", "200", .. more]);
}
