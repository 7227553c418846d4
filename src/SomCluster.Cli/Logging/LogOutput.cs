using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Logging;

/// <summary>Standard error: the log's lines, and on a terminal the progress bar beneath them.</summary>
internal sealed class LogOutput : ILogEventSink, IDisposable
{
    private readonly Terminal terminal;
    private readonly Lock gate = new();
    private ITextFormatter? formatter;
    private string bar = "";

    public LogOutput(Terminal terminal)
    {
        this.terminal = terminal;
        Logger = new LoggerConfiguration().WriteTo.Sink(this).CreateLogger();
    }

    public ILogger Logger { get; }

    /// <summary>Takes effect if it is set before the first line, as does <see cref="Dated"/>.</summary>
    public LogFormat Format { get; set; }

    /// <summary>Whether lines of text carry the date and the job.</summary>
    public bool Dated { get; set; }

    public bool Quiet { get; set; }

    public bool ShowsBar => terminal.Interactive && !Quiet && Format == LogFormat.Text;

    public void Emit(LogEvent logEvent)
    {
        if (Quiet && logEvent.Level < LogEventLevel.Error)
        {
            return;
        }

        lock (gate)
        {
            formatter ??= Format == LogFormat.Json ? new RenderedCompactJsonFormatter() : new TextLogFormatter(Dated);
            EraseBar();
            formatter.Format(logEvent, terminal.Error);
            terminal.Error.Write(bar);
            terminal.Error.Flush();
        }
    }

    /// <summary>Replaces the progress bar. An empty text removes it.</summary>
    public void DrawBar(string text)
    {
        lock (gate)
        {
            if (!ShowsBar || text == bar)
            {
                return;
            }

            EraseBar();
            bar = text;
            terminal.Error.Write(bar);
            terminal.Error.Flush();
        }
    }

    public void Dispose() => DrawBar("");

    private void EraseBar()
    {
        if (bar.Length > 0)
        {
            // Spaces work on every terminal, with or without escape codes. Two more cover an echoed ^C.
            terminal.Error.Write($"\r{new string(' ', bar.Length + 2)}\r");
        }
    }
}
