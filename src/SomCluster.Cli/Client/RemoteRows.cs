using Serilog;
using SomCluster.Cli.Output;
using SomCluster.Client;
using SomCluster.Client.Documents;
using SomCluster.Client.Http;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Client;

/// <summary>A job's runs and telemetry on a cluster, which may be of version 1.0 and keep neither.</summary>
internal static class RemoteRows
{
    /// <summary>Submits a job, without its whole telemetry where the cluster does not know that option.</summary>
    public static async Task<JobDocument> SubmitAsync(
        ApiClient client, Problem problem, SolveOptions options, CancellationToken stop)
    {
        try
        {
            return await client.SubmitAsync(problem, options, stop);
        }
        catch (InputException unknown)
            when (unknown.Message.Contains("no option 'recordTelemetry'", StringComparison.Ordinal))
        {
            return await client.SubmitAsync(problem, options with { AllTelemetry = false }, stop);
        }
    }

    /// <summary>Writes the files. Telemetry that the job did not record is taken from its trace.</summary>
    public static async Task FetchAsync(
        ApiClient client, string id, RowFile[] files, Trace trace, ILogger log, CancellationToken stop)
    {
        foreach (var file in files)
        {
            using var closing = file;
            try
            {
                await client.ReadRowsAsync(id, file.Kind, file.Open, file.Append, stop);
            }
            catch (Exception missing) when (missing is InputException or ClusterException { IsConflict: true })
            {
                using var rows = new RowFiles([file], trace.TelemetryColumns);
                rows.Add(new RowPage([], trace.Telemetry));
                if (file.Kind == RowKind.Telemetry)
                {
                    log.Warning("This job kept the telemetry of its best replication only");
                }
            }
        }
    }
}
