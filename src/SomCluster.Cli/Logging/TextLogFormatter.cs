using System.Globalization;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Display;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Logging;

/// <summary>One line for each event: the time, the level unless it is plain information, and the message.</summary>
/// <param name="dated">Whether to add the date and the job, as a process that runs for days needs.</param>
internal sealed class TextLogFormatter(bool dated) : ITextFormatter
{
    private readonly MessageTemplateTextFormatter message = new("{Message:l}", CultureInfo.InvariantCulture);

    public void Format(LogEvent logEvent, TextWriter output)
    {
        var line = new StringWriter(CultureInfo.InvariantCulture);
        if (dated || logEvent.Level < LogEventLevel.Error)
        {
            line.Write(logEvent.Timestamp.ToString(dated ? "yyyy-MM-dd HH:mm:ss " : "HH:mm:ss ", line.FormatProvider));
        }

        line.Write(logEvent.Level switch
        {
            LogEventLevel.Warning => "warning: ",
            >= LogEventLevel.Error => "error: ",
            _ => "",
        });
        if (dated && logEvent.Properties.GetValueOrDefault("Job") is ScalarValue job
            && !logEvent.MessageTemplate.Text.Contains("{Job", StringComparison.Ordinal))
        {
            line.Write($"[job {job.Value}] ");
        }

        message.Format(logEvent, line);
        if (logEvent.Exception is { } error)
        {
            line.Write($" ({error.Message})");
        }

        output.WriteLine(Terminal.Printable(line.ToString()));
    }
}
