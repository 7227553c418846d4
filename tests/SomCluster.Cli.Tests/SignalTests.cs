using System.Diagnostics;
using System.Text.Json.Nodes;
using SomCluster.Cli.Commands;

namespace SomCluster.Cli.Tests;

public sealed class SignalTests
{
    [Fact]
    public async Task Sigterm_ends_a_real_process_with_its_best_plan_and_exit_code_0()
    {
        using var folder = new Folder();
        using var log = new LogCapture();
        string[] line = ["solve", folder.Scattered(60), "--time-limit", "200", "--threads", "1", "--json"];
        var start = new ProcessStartInfo("dotnet", [typeof(CommandTree).Assembly.Location, .. line])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        process.ErrorDataReceived += (_, received) =>
        {
            log.WriteLine(received.Data);
            log.Flush();
        };
        process.BeginErrorReadLine();
        await log.Shows("New best");

        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        var result = await process.StandardOutput.ReadToEndAsync().WaitAsync(Wait.Deadline);
        await process.WaitForExitAsync();

        Assert.Equal(0, process.ExitCode);
        Assert.True((bool)JsonNode.Parse(result)["feasible"]);
    }
}
