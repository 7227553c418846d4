using System.Globalization;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Output;

/// <summary>Writes the controller's rows as they arrive, and keeps none of them.</summary>
internal sealed class TelemetryFile : IDisposable
{
    private readonly StreamWriter writer;
    private readonly Lock gate = new();
    private bool closed;

    public TelemetryFile(string path, string[] columns)
    {
        writer = new StreamWriter(path) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', ["replication", "epoch", .. columns]));
    }

    public long Rows { get; private set; }

    /// <summary>Why writing stopped. A full disk must not cost the plan, so the solve goes on.</summary>
    public IOException? Failure { get; private set; }

    public void Append(TelemetryRow[] rows) => Guard(() =>
    {
        Span<char> number = stackalloc char[32];
        foreach (var row in rows)
        {
            writer.Write(row.Replication);
            writer.Write(',');
            writer.Write(row.Epoch);
            foreach (var value in row.Values)
            {
                value.TryFormat(number, out var length, provider: CultureInfo.InvariantCulture);
                writer.Write(',');
                writer.Write(number[..length]);
            }

            writer.WriteLine();
        }

        Rows += rows.Length;
        writer.Flush();
    });

    public void Dispose() => Guard(() =>
    {
        closed = true;
        writer.Dispose();
    });

    private void Guard(Action write)
    {
        lock (gate)
        {
            try
            {
                if (!closed && Failure is null)
                {
                    write();
                }
            }
            catch (IOException error)
            {
                Failure = error;
            }
        }
    }
}
