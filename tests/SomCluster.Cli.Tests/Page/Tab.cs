using System.Collections.Concurrent;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SomCluster.Cli.Tests;

/// <summary>The page in a browser. Closing it fails if its script threw, or broke its security policy.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private const int MostTabStops = 80;

    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page)
    {
        Page = page;
        page.SetDefaultTimeout((float)Wait.Deadline.TotalMilliseconds);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Request += (_, request) => Requests.Enqueue(request.Url);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy"))
            {
                faults.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Requests { get; } = [];

    public ILocator this[string selector] => Page.Locator(selector);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    /// <summary>A stop's block in the timeline.</summary>
    public ILocator Block(string stop) => this[$".block[data-stop='{stop}']"];

    /// <summary>The timeline's row that has a stop.</summary>
    public ILocator RowOf(string stop) => this[".row"].Filter(new() { Has = Block(stop) });

    public Task<string> VanOf(string stop) => RowOf(stop).Locator(".van b").InnerTextAsync();

    public Task Shows(string selector, string text) => Expect(this[selector]).ToContainTextAsync(text);

    /// <summary>Does what starts a job, and waits until its last plan is on the board.</summary>
    public async Task PlanBy(Func<Task> start)
    {
        await Page.RunAndWaitForResponseAsync(start, response => response.Url.EndsWith("/jobs", StringComparison.Ordinal));
        await this["#board:not(.planning) .row"].First.WaitForAsync();
    }

    /// <summary>Presses Tab until the focus is on an element, and fails if it never gets there.</summary>
    public async Task TabTo(ILocator target)
    {
        for (var presses = 0; !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
        {
            Assert.True(presses < MostTabStops, $"The Tab key does not reach {target}.");
            await Page.Keyboard.PressAsync("Tab");
        }
    }

    public async Task Press(ILocator target, string key = "Enter")
    {
        await TabTo(target);
        await Page.Keyboard.PressAsync(key);
    }

    public async Task Type(ILocator target, string text)
    {
        await TabTo(target);
        await Page.Keyboard.TypeAsync(text);
    }

    /// <summary>Takes hold of one element and moves the pointer to the middle of another, without letting go.</summary>
    public async Task Hold(ILocator what, ILocator over)
    {
        await what.HoverAsync();
        await Page.Mouse.DownAsync();
        var box = await over.BoundingBoxAsync();
        await Page.Mouse.MoveAsync(box.X + box.Width / 2, box.Y + box.Height / 2, new() { Steps = 2 });
    }

    public async Task<string> Download(Func<Task> start, Folder folder)
    {
        var download = await Page.RunAndWaitForDownloadAsync(start);
        await download.SaveAsAsync(folder[download.SuggestedFilename]);
        return folder[download.SuggestedFilename];
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }
}
