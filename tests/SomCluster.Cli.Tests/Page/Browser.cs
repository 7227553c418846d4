using Microsoft.Playwright;

namespace SomCluster.Cli.Tests;

/// <summary>One headless Chromium for the tests of the page.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright playwright;
    private IBrowser browser;

    public static string Executable { get; } = Tool.Find("chromium") ?? Tool.Find("chromium-browser");

    public async Task InitializeAsync()
    {
        if (Executable is not null)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Executable });
            Assertions.SetDefaultExpectTimeout((float)Wait.Deadline.TotalMilliseconds);
        }
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>A tab of its own, on no page yet. It trusts a test's certificates.</summary>
    internal async Task<Tab> NewTabAsync(int width = 1440) => new(await browser.NewPageAsync(
        new() { ViewportSize = new() { Width = width, Height = 900 }, IgnoreHTTPSErrors = true }));
}
