using System.CommandLine;
using Serilog;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Options;

/// <summary>One run of a command: its line, its terminal, its log, and the signal that asks it to stop.</summary>
internal sealed record Invocation(ParseResult Line, Terminal Terminal, LogOutput Output, CancellationToken Stop)
{
    public ILogger Log => Output.Logger;

    /// <summary>The option's value on the command line.</summary>
    public OptionValue? this[TextOption option] =>
        Line.GetValue(option) is { } text ? new OptionValue(option.Name, text) : null;

    public bool this[Option<bool> flag] => Line.GetValue(flag);

    public string[] this[Option<string[]> option] => Line.GetValue(option) ?? [];

    public string this[Argument<string> argument] => Line.GetValue(argument) ?? "";

    /// <summary>The option's value on the command line, or else in its variable.</summary>
    public OptionValue? OrVariable(TextOption option) => this[option] ?? Variable(VariableOf(option));

    /// <summary>A variable's value. An empty variable counts as not set.</summary>
    public OptionValue? Variable(string name) =>
        Terminal.Variable(name) is { Length: > 0 } text ? new OptionValue(name, text) : null;

    /// <summary>Reads files. Asked to stop, it waits a moment for them, but not for a pipe that never ends.</summary>
    public async Task<T> ReadingAsync<T>(Func<T> read)
    {
        using var abandon = new CancellationTokenSource();
        using var stopping = Stop.Register(() => abandon.CancelAfter(TimeSpan.FromSeconds(3)));
        return await Task.Run(read, CancellationToken.None).WaitAsync(abandon.Token);
    }

    /// <summary>SOMCLUSTER_HTTP_PORT for --http-port.</summary>
    public static string VariableOf(Option option) =>
        "SOMCLUSTER_" + option.Name[2..].Replace('-', '_').ToUpperInvariant();
}
