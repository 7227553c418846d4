using System.CommandLine;
using System.Globalization;
using Microsoft.Playwright;
using SomCluster.Testing;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>How soon the page shows the first plan of a large day, and answers a drag.</summary>
internal static class PageCommand
{
    private const int Drags = 20;

    /// <summary>
    /// Runs in the page, so that the driver's own delays do not count. It times from an event until the frame after an
    /// element's attribute has changed to a text that matches.
    /// </summary>
    private const string Stopwatch = """
        ([type, id, attribute, wanted]) => {
          window.timing = new Promise((done) => addEventListener(type, ({ timeStamp }) => {
            const element = document.getElementById(id);
            const observer = new MutationObserver(() => {
              if (!new RegExp(wanted).test(element.getAttribute(attribute))) return;
              observer.disconnect();
              requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp)));
            });
            observer.observe(element, { attributeFilter: [attribute] });
          }, { once: true, capture: true }));
        }
        """;

    private static readonly Option<int> Stops =
        new("--stops") { Description = "The day's size.", DefaultValueFactory = _ => 10_000 };

    public static Command Create()
    {
        var command = new Command("page", "Times the page in Chromium, on a new `somcluster serve` each time.")
        {
            Stops, Executable,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken stop)
    {
        using var scratch = new ScratchFolder();
        using var playwright = await Playwright.CreateAsync();
        var chromium = Tool.Find("chromium") ?? throw new InputException("chromium is not on PATH.");
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var table = new Table(
            $"The page with {parsed.GetValue(Stops):N0} stops. A drag counts from the move until the dropped plan is drawn.",
            "day",
            new("first plan, s"),
            new("drag, median ms", "N0"),
            new("drag, slowest ms", "N0"));
        foreach (var (label, windows) in new[] { ("loads", false), ("loads and windows", true) })
        {
            var port = FreePort.Next();
            var store = scratch.File($"{port}.db");
            using var node = new ChildProcess(
                [ExecutableIn(parsed), "serve", "--no-browser", "--http-port", $"{port}", "--store", store]);
            await Eventually.TrueAsync("the page is served", () => node.Count("The page is at") > 0);
            var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
            await page.GotoAsync($"http://127.0.0.1:{port}");
            var first = await PlanAsync(page, WriteDay(scratch.File("day.csv"), parsed.GetValue(Stops), windows));
            var drags = new List<double>();
            while (drags.Count < Drags)
            {
                drags.Add(await DragAsync(page, drags.Count));
            }

            table.Row(label, first / 1000, drags.Order().ElementAt(Drags / 2), drags.Max());
            await page.Context.CloseAsync();
        }
    }

    /// <summary>Orders around a city, about 25 to a van of 100.</summary>
    private static string WriteDay(string path, int stops, bool windows)
    {
        var random = new Random(1);
        string Row(int stop)
        {
            var (latitude, longitude) = (45.6 + 0.3 * random.NextDouble(), 4.65 + 0.4 * random.NextDouble());
            var opens = random.Next(8, 14);
            var window = windows ? $"{opens}:00-{opens + 4}:00" : "";
            return string.Create(
                CultureInfo.InvariantCulture,
                $"{stop},Customer {stop},{latitude:F5},{longitude:F5},{random.Next(1, 8)},5,{window}");
        }

        string[] head = ["Id,Customer,Latitude,Longitude,Demand,Service (min),Window", "0,Depot,45.75,4.85,,,"];
        File.WriteAllLines(path, head.Concat(Enumerable.Range(1, stops).Select(Row)));
        return path;
    }

    private static async Task<double> PlanAsync(IPage page, string sheet)
    {
        await page.GetByLabel("Orders file").SetInputFilesAsync(sheet);
        await page.Locator("#reading[aria-busy=false]").WaitForAsync();
        await page.GetByLabel("Capacity of a van").FillAsync("100");
        await page.GetByLabel("Capacity of a van").BlurAsync();
        await page.Locator("#reading[aria-busy=false]").WaitForAsync();
        var time = await TimeAsync(page, ["click", "map", "aria-label", "of [1-9]"], () => page.ClickAsync("#plan-routes"));
        await page.ClickAsync("#stop-job");
        await page.Locator("#board:not(.planning)").WaitForAsync();
        return time;
    }

    /// <summary>Lets go the moment that the pointer arrives, so that the answer has had no head start.</summary>
    private static async Task<double> DragAsync(IPage page, int turn)
    {
        var rows = page.Locator(".row");
        await rows.Nth(turn % 4).Locator(".block").Nth(2).HoverAsync(new() { Force = true });
        await page.Mouse.DownAsync();
        var target = await rows.Nth(4 + turn % 3).Locator(".track").BoundingBoxAsync();
        var time = await TimeAsync(page, ["pointermove", "undo", "aria-disabled", "false"], async () =>
        {
            await page.Mouse.MoveAsync(target.X + target.Width / 2, target.Y + target.Height / 2);
            await page.Mouse.UpAsync();
        });
        await page.ClickAsync("#undo");
        await page.Locator("#undo[aria-disabled=true]").WaitForAsync();
        return time;
    }

    private static async Task<double> TimeAsync(IPage page, string[] fromAndUntil, Func<Task> act)
    {
        await page.EvaluateAsync(Stopwatch, fromAndUntil);
        await act();
        return await page.EvaluateAsync<double>("window.timing");
    }
}
