namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class PageSafetyTests(RunningNode node) : IDisposable
{
    private readonly Api api = new(node.Url);

    public void Dispose() => api.Dispose();

    [Theory]
    [InlineData("null")]
    [InlineData("http://127.0.0.1:1")]
    [InlineData("https://shop.example")]
    public async Task Only_the_nodes_own_origin_is_admitted(string origin)
    {
        (await api.Send("GET /jobs", null, ("Origin", node.Url))).Is(200);
        (await api.Send("GET /jobs", null, ("Origin", origin))).Refused(403, "its own page");
        (await api.Send("POST /check", "{}", ("Origin", origin))).Refused(403, "its own page");
    }

    [Fact]
    public async Task A_site_that_points_its_name_at_loopback_is_refused_although_its_origin_matches() =>
        (await api.Send("GET /jobs", null, ("Host", "shop.example"), ("Origin", "http://shop.example"))).Is(403);

    [Theory]
    [InlineData("cross-site", "script", 403)]
    [InlineData("same-site", "iframe", 403)]
    [InlineData("cross-site", "document", 200)]
    [InlineData("same-origin", "empty", 200)]
    public async Task Another_site_may_link_to_a_job_but_not_embed_it(string site, string destination, int status) =>
        (await api.Send("GET /jobs", null, ("Sec-Fetch-Site", site), ("Sec-Fetch-Dest", destination))).Is(status);

    [Fact]
    public async Task The_page_runs_only_its_own_scripts_and_a_report_runs_in_a_sandbox()
    {
        var page = await api.Send("GET /");
        var report = await api.Send($"GET /jobs/{await api.Solve(Api.Job())}/plan?format=html");

        Assert.Contains("script-src 'self'; style-src 'self'; img-src 'self' data:;", Policy(page.Is(200)));
        Assert.Contains("sandbox allow-scripts", Policy(report.Is(200)));
        Assert.DoesNotContain("allow-same-origin", Policy(report));
        Assert.Contains("default-src 'none'", Policy((await api.Send("GET /page/absent.js")).Is(404)));
    }

    [Fact]
    public async Task Serve_logs_its_address_and_lets_the_page_use_the_operators_tiles_alone()
    {
        const string Tiles = "http://127.0.0.1:9/{z}/{x}/{y}.png";
        using var folder = new Folder();
        using var stop = new CancellationTokenSource();
        var (log, port) = (new LogCapture(), FreePort.Next());
        string[] line = ["serve", "--no-browser", "--http-port", $"{port}", "--store", folder["jobs.db"], "--tiles", Tiles];
        var serving = Run.Of(line, new() { ["SOMCLUSTER_BIND"] = "0.0.0.0" }, log, stop.Token);
        using var served = new Api($"http://127.0.0.1:{port}");

        await log.Shows("The page is at");
        Assert.Contains("img-src 'self' data: http://127.0.0.1:9;", Policy(await served.Send("GET /")));
        Assert.Equal(Tiles, (string)(await served.Send("GET /settings")).Json["tiles"]);
        await stop.CancelAsync();
        Assert.Contains($"http://127.0.0.1:{port}/", (await serving).Succeeded().Error);
    }

    [Theory]
    [InlineData("https://tiles.example/map.png")]
    [InlineData("https://{s}.tiles.example/{z}/{x}/{y}.png")]
    [InlineData("file:///{z}/{x}/{y}.png")]
    public async Task Tiles_must_come_from_one_named_server(string template) =>
        (await Run.Of("serve", "--no-browser", "--tiles", template)).Refused(2, "--tiles must be a URL");

    private static string Policy(Api.Reply reply) => reply.Message.Headers.GetValues("Content-Security-Policy").Single();
}
