using SomCluster.Routing.Results;

namespace SomCluster.Cli.Output;

/// <summary>Writes a job's runs or its telemetry as they arrive, and keeps none of them.</summary>
internal sealed class RowFile(RowKind kind, string path) : IDisposable
{
    private readonly Lock gate = new();
    private StreamWriter? writer;
    private long lines;

    public RowKind Kind => kind;

    public string Path => path;

    /// <summary>The option that names it.</summary>
    public string Option => kind == RowKind.Runs ? "--runs" : "--telemetry";

    /// <summary>The rows under the heading.</summary>
    public long Rows => Math.Max(0, lines - 1);

    /// <summary>Why writing stopped. A full disk must not cost the plan, so the solve goes on.</summary>
    public IOException? Failure { get; private set; }

    /// <summary>Empties the file. Its first line is to be the heading.</summary>
    public void Open()
    {
        Dispose();
        lock (gate)
        {
            try
            {
                (writer, lines, Failure) = (new StreamWriter(path) { NewLine = "\n" }, 0, null);
            }
            catch (IOException error)
            {
                Failure = error;
            }
        }
    }

    public void Append(IEnumerable<string> text) => Guard(open =>
    {
        foreach (var line in text)
        {
            open.WriteLine(line);
            lines++;
        }

        open.Flush();
    });

    public void Dispose() => Guard(open =>
    {
        writer = null;
        open.Dispose();
    });

    private void Guard(Action<StreamWriter> write)
    {
        lock (gate)
        {
            try
            {
                if (writer is not null && Failure is null)
                {
                    write(writer);
                }
            }
            catch (IOException error)
            {
                Failure = error;
            }
        }
    }
}
