using SomCluster.Cluster.Coordination;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Output;

/// <summary>Writes a job's rows to their files, from its headings on, until it is disposed.</summary>
internal sealed class RowFiles : IRowSink, IDisposable
{
    private readonly RowFile[] files;

    public RowFiles(RowFile[] files, string[] telemetryColumns)
    {
        this.files = files;
        foreach (var file in files)
        {
            file.Open();
            file.Append([RowCsv.Heading(file.Kind, telemetryColumns)]);
        }
    }

    public void Add(RowPage rows) => Array.ForEach(files, file => file.Append(RowCsv.Lines(file.Kind, rows)));

    public void Dispose() => Array.ForEach(files, file => file.Dispose());
}
