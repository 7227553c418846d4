using System.CommandLine;
using SomCluster.Cli.Logging;

namespace SomCluster.Cli.Options;

/// <summary>The options that shape standard error.</summary>
internal sealed class LogOptions
{
    private const string FormatName = "--log-format";

    public LogOptions(Command command)
    {
        command.Add(Format);
        command.Add(Quiet);
    }

    public TextOption Format { get; } = new(FormatName, "text|json", "Log as text (the default) or JSON lines.");

    public Flag Quiet { get; } = new("--quiet", "Log errors only, and show no progress bar.");

    /// <summary>Works on a line that does not parse, so that its error is logged as asked too.</summary>
    public static bool AsksForJson(ParseResult line) =>
        line.Tokens.SkipWhile(token => token.Value != FormatName).ElementAtOrDefault(1)?.Value == "json";

    public void Apply(Invocation call)
    {
        call.Output.Format = call[Format]?.Choice<LogFormat>() ?? LogFormat.Text;
        call.Output.Quiet = call[Quiet];
    }
}
