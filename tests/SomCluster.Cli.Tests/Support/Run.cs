using System.Text;
using System.Text.Json.Nodes;
using SomCluster.Cli.Commands;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Tests;

/// <summary>A command line that ran in this process, and what came of it.</summary>
internal sealed record Run(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out);

    public string[] ErrorLines => Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static Task<Run> Of(params string[] args) => Of(args, null, null, CancellationToken.None);

    public static async Task<Run> Of(
        string[] args, Dictionary<string, string> variables, LogCapture log, CancellationToken stop)
    {
        using var output = new MemoryStream();
        log ??= new LogCapture();
        var terminal = new Terminal(output, log, name => variables?.GetValueOrDefault(name));
        var code = await Task.Run(() => CommandTree.RunAsync(args, terminal, stop), CancellationToken.None);
        return new Run(code, Encoding.UTF8.GetString(output.ToArray()), log.ToString());
    }

    public Run Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}:\n{Error}\n{Out}");
        return this;
    }

    /// <summary>Asserts that it ended with this code, no result, and one message that holds these words.</summary>
    public void Refused(int code, string words)
    {
        Assert.True(Code == code, $"Exit code {Code}:\n{Error}\n{Out}");
        Assert.Empty(Out);
        Assert.Contains(words, Assert.Single(ErrorLines, line => line.Contains("error: ")));
        Assert.DoesNotContain("Exception", Error);
    }
}
