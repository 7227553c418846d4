using System.Collections.Concurrent;
using Microsoft.Playwright;
using SomCluster.Routing.Model;
using SomCluster.Routing.Results;
using static Microsoft.Playwright.Assertions;

namespace SomCluster.Formats.Tests;

/// <summary>Every test also fails on a console error, an exception, a dialog or a request of the page.</summary>
public sealed class HtmlReportTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime, IDisposable
{
    private const string Picture = "document.getElementById('map').toDataURL()";

    private readonly Desk desk = new();
    private readonly ConcurrentQueue<string> faults = [];
    private IPage? page;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (page?.CloseAsync() ?? Task.CompletedTask);
        Assert.Empty(faults);
    }

    public void Dispose() => desk.Dispose();

    [ChromiumFact]
    public async Task Hovering_names_a_stop_and_names_stay_text()
    {
        await OpenAsync(Results.OfAwkward());

        await HoverOverAsync("</script>");
        await Expect(page.Locator("#tip strong")).ToHaveTextAsync("</script><b>");
        await Expect(page.Locator("#tip")).ToContainTextAsync("<i>note</i><img src=x onerror=alert(1)>");
        await Expect(page.Locator("#stops .name")).ToHaveTextAsync(["yard", "</script><b>", "=1+1", "yard"]);
        await Expect(page.Locator("#stops td:nth-child(3)")).ToHaveTextAsync(["", "08:30", "08:51", "09:12"]);
        await Expect(page.Locator("#unserved")).ToContainTextAsync("its penalty is 20");
        await Expect(page.Locator("#timeline .service")).ToHaveCountAsync(2);
        await Expect(page.Locator("b, i, img")).ToHaveCountAsync(0);
    }

    [ChromiumFact]
    public async Task Warnings_stand_first_and_reloads_and_breaks_are_in_the_table_and_on_the_timeline()
    {
        await OpenAsync(WorkingDay.Result);

        await Expect(page.Locator("main > :first-child li")).ToHaveTextAsync("The <b>speed</b> is a guess.");
        await Expect(page.Locator("#timeline .break")).ToHaveAttributeAsync("title", "Break: tea, 09:05–09:20");
        await Expect(page.Locator("#timeline .reload")).ToHaveAttributeAsync("title", "Reload at yard, 08:25–08:35");
        await HoverOverAsync("box-pickup");
        await Expect(page.Locator("#tip")).ToContainTextAsync("box, for box-delivery");
        await Expect(page.Locator("#stops .name"))
            .ToHaveTextAsync(["yard", "shop", "Reload at yard", "box-pickup", "Break: tea", "box-delivery"]);
        await Expect(page.Locator("#stops td[data-title=Load]")).ToHaveTextAsync(["", "−6 +2", "", "+7", "", "−7"]);
        await Expect(page.Locator("#stops td[data-title=Aboard]")).ToHaveTextAsync(["6", "2", "0", "7", "7", "0"]);
    }

    [ChromiumFact]
    public async Task The_map_pans_zooms_and_highlights_the_route_of_a_row()
    {
        await OpenAsync(Scattered(40, 10));
        var (x, y) = await HoverOverAsync("17");

        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x + 120, y + 50);
        await page.Mouse.UpAsync();
        await ChangesThePictureAsync(() => page.Mouse.WheelAsync(0, -500));
        await page.Mouse.MoveAsync(x + 121, y + 51);
        await Expect(page.Locator("#tip strong")).ToHaveTextAsync("17");

        await page.ClickAsync("#show-all");
        var row = page.Locator("#routes tbody tr").Nth(2);
        await ChangesThePictureAsync(() => row.HoverAsync());
        await row.ClickAsync();
        await Expect(row).ToHaveAttributeAsync("aria-current", "true");
        await Expect(page.Locator("#stops-title")).ToContainTextAsync("Vehicle 3: 10 stops");
    }

    [ChromiumFact]
    public async Task The_slider_plays_the_rings_and_the_charts_show_the_search()
    {
        await OpenAsync(new SolveResult(Scattered(40, 10).Plan)
        {
            Elapsed = TimeSpan.FromSeconds(2),
            Trace = new Trace
            {
                History = [new(0.1, 900, 4), new(1.5, 750, 4)],
                ReplicationCosts = [750, 800, 800, 900],
                TelemetryColumns = ["alpha", "nu"],
                Telemetry = [new(1, 1, [0.1, 20]), new(1, 2, [0.125, double.NaN]), new(1, 3, [0.25, 5])],
                Rings = [new(1, [[0, 0, 50, 0, 0, 50]]), new(9, [[0, 0, 300, 0, 0, 300]])],
            },
        });

        await ChangesThePictureAsync(() => page.FillAsync("#epoch", "1"));
        await Expect(page.Locator("#epoch-name")).ToHaveTextAsync("Epoch 9");
        await ChangesThePictureAsync(() => page.PressAsync("#epoch", "ArrowLeft"));
        await Expect(page.Locator("#epoch-name")).ToHaveTextAsync("Epoch 1");
        await page.ClickAsync("#play");
        await Expect(page.Locator("#epoch-name")).ToHaveTextAsync("The plan");
        await Expect(page.Locator(".reading")).ToHaveTextAsync(["750 after 1.5 s", "0.25 at 3", "5 at 3"]);
        await Expect(page.Locator("#spread rect")).ToHaveCountAsync(3);
        await Expect(page.Locator("#spread-summary")).ToHaveTextAsync("Best 750, median 800, worst 900");
    }

    [ChromiumFact]
    public async Task Twenty_thousand_stops_make_a_small_page_on_which_each_can_be_found()
    {
        var grid = Problems.At(
            [.. Enumerable.Range(0, 20_001).Select(place => ((double)(place % 150), (double)(place / 150)))]);
        await OpenAsync(Results.Of(grid.Build(), [.. Enumerable.Range(1, 20_000)]));

        await HoverOverAsync("19999");

        await Expect(page.Locator("#tip")).ToContainTextAsync("stop 19,999 of 20,000");
        Assert.InRange(await page.Locator("*").CountAsync(), 1, 3000);
    }

    [ChromiumFact]
    public async Task A_plan_that_breaks_rules_and_has_no_map_says_so()
    {
        double[] roads = [0, 1, 1, double.PositiveInfinity, 0, 1, 1, 1, 0];
        var data = new ProblemData { Ids = ["d", "a", "b"], DistanceMatrix = roads };

        await OpenAsync(Results.Of(data.Build(), [1]));
        await page.ClickAsync("#routes tbody tr");

        await Expect(page.Locator("#verdict")).ToHaveTextAsync("Not feasible");
        await Expect(page.Locator("#violations")).ToContainTextAsync("Stop b is on no route.");
        await Expect(page.Locator("#stops tbody tr")).ToHaveCountAsync(3);
        await Expect(page.Locator("#map")).ToBeHiddenAsync();
    }

    [ChromiumFact]
    public async Task A_plan_with_no_stops_has_a_report_too()
    {
        await OpenAsync(Results.Of(Problems.At((3, 4)).Build()));

        await HoverOverAsync("0");

        await Expect(page.Locator("#tip")).ToContainTextAsync("0 routes");
    }

    private static SolveResult Scattered(int stops, int inRoute) => Results.Of(
        Problems.Scattered(stops, capacity: 1000).Build(), [.. Enumerable.Range(1, stops).Chunk(inRoute)]);

    private async Task OpenAsync(SolveResult result)
    {
        ResultFile.Write(desk.PathOf("plan.html"), result);
        var address = new Uri(desk.PathOf("plan.html")).AbsoluteUri;
        SetDefaultExpectTimeout(30_000);
        page = await chromium.NewPageAsync();
        page.Console += (_, message) => Note(message.Type == "error", message.Text);
        page.PageError += (_, error) => Note(true, error);
        page.Dialog += (_, dialog) => Note(true, dialog.Message);
        page.Request += (_, request) => Note(request.Url != address, request.Url);
        await page.GotoAsync(address);
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            faults.Enqueue(what);
        }
    }

    /// <summary>The search puts a stop in the middle of the map. The pointer clears its name, and then goes there.</summary>
    private async Task<(float X, float Y)> HoverOverAsync(string stop)
    {
        await page.FillAsync("#find", stop);
        await page.PressAsync("#find", "Enter");
        var box = await page.Locator("#map").BoundingBoxAsync();
        var (x, y) = (box.X + box.Width / 2, box.Y + box.Height / 2);
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.MoveAsync(0, 0);
        await Expect(page.Locator("#tip")).ToBeHiddenAsync();
        await page.Mouse.MoveAsync(x, y);
        await Expect(page.Locator("#tip")).ToBeVisibleAsync();
        return (x, y);
    }

    private async Task ChangesThePictureAsync(Func<Task> act)
    {
        const string AfterPaint =
            $"new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done({Picture}))))";
        var before = await page.EvaluateAsync<string>(AfterPaint);
        await act();
        for (var frame = 0; await page.EvaluateAsync<string>(AfterPaint) == before; frame++)
        {
            Assert.True(frame < 200, "The map stayed as it was.");
        }
    }
}
