using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SomCluster.Formats.RunSheets;
using SomCluster.Routing.Model;
using static Microsoft.Playwright.Assertions;

namespace SomCluster.Formats.Tests;

public sealed class RunSheetTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_driver_is_told_what_to_load_where_to_go_and_how_much_time_is_spare()
    {
        var rows = RunSheet.All(Town(2).Plan).First().Rows;

        Assert.Equal(["Start: Yard", "Shop 1", "End: Yard"], rows.Select(row => row.Title));
        Assert.Equal("take 2 crates", rows[0].Load);
        Assert.Equivalent(
            new
            {
                Id = "001",
                Address = "1 Long Street of the Old Town, York",
                Phone = "+44 1904 555 001",
                Notes = (string[])["E-mail address: a@example.com", "Notes: Ring twice, and use the back door"],
                Arrival = "08:01",
                Window = "08:00–18:00",
                Slack = "9 h 58 min",
                Link = "https://www.google.com/maps/dir/?api=1&destination=53.01%2C-1",
            },
            rows[1]);
    }

    [Fact]
    public void The_workbook_has_a_tab_for_each_driver_no_formula_and_is_a_plan()
    {
        var awkward = Results.OfAwkward().Plan.Problem.Data;
        string[] names = ["a/b:" + new string('x', 40), "A?B*" + new string('X', 40), "History", "'\u0001<é>'"];
        var problem =
            new Problem(awkward with { Fleet = [.. names.Select(name => new VehicleType { Name = name, Count = 1 })] });
        ResultFile.Write(desk.PathOf("a.xlsx"), Results.Of(problem, new Plan([new(0, [1]), new(1, [2]), new(2, [3])])));
        ResultFile.Write(desk.PathOf("b.xlsx"), Results.Of(problem, new Plan([new(3, [1, 2])])));

        var (a, b) = (Parts("a.xlsx"), Parts("b.xlsx"));

        Assert.Equal(
            ["All routes", "a b " + new string('x', 27), "A B " + new string('X', 23) + " (2)", "History (2)",
                "All routes", "<é>"],
            a.Concat(b).Where(element => element.Name.LocalName == "sheet").Select(tab => (string)tab.Attribute("name")));
        Assert.DoesNotContain(a, element => element.Name.LocalName == "f");
        Assert.Subset(
            a.Where(element => element.Name.LocalName == "t").Select(text => text.Value).ToHashSet(),
            new HashSet<string> { "=1+1", "</script><b>", "17", "-4" });
        Assert.Equal([[1], [2], [3]], ResultFile.Read(desk.PathOf("a.xlsx"), problem).Plan.Routes.Select(route =>
            route.Route.Stops));
    }

    [ChromiumFact]
    public async Task The_page_fits_a_phone_keeps_text_as_text_and_prints_one_sheet_for_each_driver()
    {
        var page = await chromium.NewPageAsync();
        async Task<int> PrintedPagesAsync() =>
            Regex.Count(Encoding.Latin1.GetString(await page.PdfAsync(new() { PreferCSSPageSize = true })),
                @"/Type /Page\b");
        await page.SetViewportSizeAsync(390, 800);
        foreach (var (name, result) in new[] { ("awkward", Results.OfAwkward()), ("town", Town(45)) })
        {
            ResultFile.Write(desk.PathOf($"{name}.drivers.html"), result);
            await page.GotoAsync(new Uri(desk.PathOf($"{name}.drivers.html")).AbsoluteUri);

            Assert.Equal(390, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            await Expect(page.Locator("b, i, img, script")).ToHaveCountAsync(0);
            Assert.Equal(result.Plan.Routes.Count, await PrintedPagesAsync());
        }

        await page.ClickAsync("text=Vehicle 2 >> nth=0");
        await Expect(page.Locator("section:visible h2")).ToHaveTextAsync(["Vehicle 2"]);
        await Expect(page.Locator("section:visible .phone").First).ToHaveAttributeAsync("href", "tel:+441904555016");
        Assert.Equal(1, await PrintedPagesAsync());
        await page.CloseAsync();
    }

    /// <summary>
    /// Shops a little over a kilometre apart. The first vehicle has a third of them, and the second the rest.
    /// </summary>
    private static SolveResult Town(int shops)
    {
        var rows = Enumerable.Range(1, shops).Select(shop => FormattableString.Invariant(
            $"{shop:000},Shop {shop},{53 + shop / 100.0},-1,2,08:00,18:00,{shop} Long Street of the Old Town,York,")
            + $"+44 1904 555 {shop:000},a@example.com,\"Ring twice, and use the back door\"");
        var problem = Texts.Read(
            "id,name,lat,lon,crates,opens,closes,Street,City,Phone,E-mail address,Notes\ndepot,Yard,53,-1,,08:00,,,,,,\n"
                + string.Join('\n', rows),
            new ReadOptions { Speed = 60 });
        var first = Math.Max(1, shops / 3);
        return Results.Of(problem, [.. problem.Stops.Take(first)], [.. problem.Stops.Skip(first)]);
    }

    private List<XElement> Parts(string name)
    {
        using var zip = ZipFile.OpenRead(desk.PathOf(name));
        return [.. zip.Entries.SelectMany(entry => XDocument.Load(entry.Open()).Descendants())];
    }
}
