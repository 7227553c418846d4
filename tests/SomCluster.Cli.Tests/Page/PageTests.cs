using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class PageTests(RunningNode node, Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    /// <summary>
    /// Three stops on a line to the east and three to the west, each of 3 in a column that no lexicon knows. With vans
    /// of 12, the best plan has a van for each side, and costs 60 + 60.
    /// </summary>
    private const string Sheet = $"""
        Id,Customer,X,Y,Lavoja,Window,Service (min)
        yard,Yard,0,0,,08:00-18:00,
        e1,{Markup},10,0,3,08:00-17:00,10
        e2,Mill,20,0,3,08:00-17:00,10
        e3,Quay,30,0,3,08:00-17:00,10
        w1,Farm,-10,0,3,08:00-17:00,10
        w2,Dairy,-20,0,3,08:00-17:00,10
        w3,Forge,-30,0,3,08:00-17:00,10
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public async Task A_sheet_is_corrected_planned_dragged_replanned_and_downloaded()
    {
        await using var tab = await browser.NewTabAsync();
        var sheet = folder.Write("day.csv", Sheet);
        await tab.Page.GotoAsync(node.Url);
        await tab.Field("Orders file").SetInputFilesAsync(sheet);
        await tab.Field("Capacity of a van").FillAsync("12");
        await tab.Field("Capacity of a van").BlurAsync();
        await tab.Shows("#verdict", "cannot be planned yet");
        await tab.Shows("tr.unknown", "Lavoja");
        await tab.Field("Role of Lavoja").SelectOptionAsync("demand");
        await tab.Shows("#verdict", "6 stops, 1 depot");
        await tab.PlanBy(() => tab.Button("Plan routes").ClickAsync());
        await tab.Shows("#figures", "Cost120");
        await Expect(tab[Tool.Find("npm") is null ? "#map canvas" : "#map.leaflet-container canvas"]).ToBeVisibleAsync();
        var west = await tab.VanOf("w1");

        await tab.Hold(tab.Block("e1"), tab.RowOf("w1").Locator(".van"));
        await tab.Shows("#drag-tip", "Cost +20Keeps every rule");
        await tab.Page.Mouse.UpAsync();
        await tab.Shows("#figures", "Cost140+20");
        await tab.Shows("#stop h2", Markup);
        await tab.Hold(tab.Block("e2"), tab.RowOf("w1").Locator(".track"));
        await tab.Shows("#drag-tip .bad", "15");
        await tab.Page.Mouse.UpAsync();
        await tab.Shows("#plan-state", "Breaks 1 rule");
        await tab.Button("Undo").ClickAsync();
        await tab.Shows("#plan-state", "Keeps every rule");

        await tab.Button("Replan").ClickAsync();
        await tab.Field("Cost of changing an order").FillAsync("1");
        await tab.PlanBy(() => tab["#dialog .primary"].ClickAsync());
        await tab.Shows("#figures", "Cost120−20");
        await tab.Shows("#messages", $"{west}: Stop e1 goes to");
        await tab.Button("Download").ClickAsync();
        var plan = await tab.Download(() => tab["#dialog"].GetByText("Workbook").ClickAsync(), folder);

        var verdict = await Run.Of("verify", sheet, plan, "--capacity", "12", "--column", "demand=Lavoja", "--json");
        Assert.Equal(120, (double)verdict.Succeeded().Json["cost"]);
        Assert.All(tab.Requests, url => Assert.StartsWith(node.Url, url.Replace("blob:", "")));
    }

    [BrowserFact]
    public async Task All_of_it_can_be_done_with_the_keyboard_alone()
    {
        await using var tab = await browser.NewTabAsync();
        await tab.Page.GotoAsync(node.Url);
        var chooser = await tab.Page.RunAndWaitForFileChooserAsync(() => tab.Press(tab.Field("Orders file"), "Space"));
        await chooser.SetFilesAsync(folder.Write("day.csv", Sheet));
        await tab.Shows("#verdict", "6 stops");
        await tab.Type(tab.Field("Capacity of a van"), "12");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Shows("#verdict", "cannot be planned yet");
        await tab.Type(tab.Field("Role of Lavoja"), "d");
        await tab.Shows("#verdict", "6 stops");
        await tab.PlanBy(() => tab.Press(tab.Button("Plan routes")));
        var (east, west) = (await tab.VanOf("e1"), await tab.VanOf("w1"));

        await tab.Type(tab.Field("Find a stop"), "e1\n");
        await tab.Press(tab["#stop select"], string.CompareOrdinal(west, east) > 0 ? "ArrowDown" : "ArrowUp");
        await tab.Press(tab.Button("Move"));
        await tab.Shows("#figures", "Cost140");
        await tab.Press(tab.Button("Pin"));
        await tab.Type(tab.Field("Find a stop"), "Forge\n");
        await tab.Press(tab.Button("Cancel order"));
        await tab.Shows("#figures", "Stops5");
        await tab.Press(tab.Button("Add an order"));
        await tab.Type(tab.Field("Id"), "e4");
        await tab.Type(tab.Field("X"), "40");
        await tab.Type(tab.Field("Y"), "0\n");
        await tab.Shows("#plan-state", "1 stop on no van");
        await tab.Press(tab.Button("Replan"));
        await tab.Type(tab.Field("Cost of changing an order"), "15");
        await tab.PlanBy(() => tab.Page.Keyboard.PressAsync("Enter"));

        // Without its pin, e1 would go back to the east, which saves 20 for an upset of 15.
        await tab.Shows("#figures", "Cost140");
        await tab.Shows("#messages", "Stop w3 is cancelled");
        Assert.Equal((west, east), (await tab.VanOf("e1"), await tab.VanOf("e4")));
        await tab.Press(tab.Button("Download"));
        var choices = tab["#dialog .sample"];
        var plan = await tab.Download(() => tab.Press(choices.Filter(new() { HasText = "CSV" })), folder);
        var orders = await tab.Download(() => tab.Press(choices.Filter(new() { HasText = "cancelled" })), folder);
        Assert.Equal(140, (double)(await Run.Of("verify", orders, plan, "--json")).Succeeded().Json["cost"]);
    }

    [BrowserFact]
    public async Task On_a_phone_a_job_is_stopped_replanned_at_a_time_and_found_among_the_jobs()
    {
        await using var tab = await browser.NewTabAsync(width: 390);
        await tab.Page.RouteAsync("**/page/leaflet/*", route => route.FulfillAsync(new() { Status = 404 }));
        Task FitsTheScreen() => Expect(tab["html"]).ToHaveJSPropertyAsync("scrollWidth", 390);
        async Task StopOnceThereIsAPlan()
        {
            await tab.Shows("#plan-state", "Improving");
            await tab.Button("Good enough, stop").ClickAsync();
        }

        await tab.Page.GotoAsync(node.Url);
        await tab["#samples"].GetByText("Technicians").ClickAsync();
        await tab.Shows("#sheets", "technicians-fleet.csv");
        await FitsTheScreen();
        await tab["#time-limit"].SelectOptionAsync("3600");
        await tab.PlanBy(async () =>
        {
            await tab.Button("Plan routes").ClickAsync();
            await StopOnceThereIsAPlan();
        });
        await Expect(tab["#map:not(.leaflet-container) canvas"]).ToBeVisibleAsync();
        await tab.Button("Replan").ClickAsync();
        await tab.Field("Time now").FillAsync("10:00");
        await tab.PlanBy(async () =>
        {
            await tab["#dialog .primary"].ClickAsync();
            await StopOnceThereIsAPlan();
        });

        await tab[".block.fixed"].First.ClickAsync();
        await tab.Shows("#stop", "done or under way");
        await FitsTheScreen();
        await tab.Page.ReloadAsync();
        await Expect(tab["#board:not(.planning) .block.fixed"].First).ToBeAttachedAsync();
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Jobs and nodes" }).ClickAsync();
        await tab.Shows("#nodes", "coordinator");
        await tab.Shows("#job h2", "technicians");
        await tab.Shows("#job", "Best cost");
        await FitsTheScreen();
    }

    [BrowserFact]
    public async Task On_a_node_with_roads_the_plan_is_checked_on_them_and_their_shapes_are_fetched()
    {
        await using var roads = new FakeRoadServer();
        using var onRoads = new RunningNode { Options = ["--roads", roads.Url, "--roads-cache", "none"] };
        await onRoads.InitializeAsync();
        await using var tab = await browser.NewTabAsync();
        await tab.Page.GotoAsync(onRoads.Url);
        var errand = folder.Write("errand.csv", GridTown.Sheet([new(7.01, 45.01), new(7.03, 45.02)]));
        await tab.Field("Orders file").SetInputFilesAsync(errand);
        await tab.Shows("#verdict", "1 stop");
        var shapes = tab.Page.WaitForResponseAsync("**/write?format=geojson");
        await tab.PlanBy(() => tab.Button("Plan routes").ClickAsync());

        // The town's streets make it 7 km there and back, and a straight line about 4.
        await tab.Shows("#figures", "Cost7Distance");
        Assert.True((await shapes).Ok);
        await onRoads.DisposeAsync();
    }

    [BrowserFact]
    public async Task A_secured_node_gives_its_page_to_anyone_and_its_jobs_only_for_the_token()
    {
        using var secured = new RunningNode();
        (await Run.Of("secrets", folder["secrets"])).Succeeded();
        secured.Options = ["--secrets", folder["secrets"]];
        await secured.InitializeAsync();
        await using var tab = await browser.NewTabAsync();

        await tab.Page.GotoAsync($"{secured.Url}/#jobs");
        await Expect(tab["#token-dialog"]).ToBeVisibleAsync();
        await tab.Type(tab.Field("Token"), "guess\n");
        await Expect(tab["#token-wrong"]).ToBeVisibleAsync();
        await Expect(tab["#nodes"]).ToBeEmptyAsync();
        await tab.Type(tab.Field("Token"), File.ReadAllText(folder["secrets/token"]).Trim() + "\n");
        await tab.Shows("#nodes", "coordinator");
        await secured.DisposeAsync();
    }
}
