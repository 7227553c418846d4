using System.Text.Json.Serialization;
using SomCluster.Cluster;
using SomCluster.Cluster.Service;

namespace SomCluster.Client.Documents;

/// <summary>A job as the API shows it.</summary>
internal sealed record JobDocument(
    string Id,
    string State,
    string Name,
    int Stops,
    string Method,
    DateTime Submitted,
    DateTime? Ended,
    ProgressDocument Progress,
    ShareDocument[] Shares,
    long HandedOutAgain,
    string? Error)
{
    public const string Queued = "queued";
    public const string Running = "running";
    public const string Finished = "finished";
    public const string Failed = "failed";

    [JsonIgnore]
    public bool HasEnded => State is not (Queued or Running);

    public static JobDocument Of(JobStatus status) => new(
        status.Id,
        Word(status.Phase),
        status.Name,
        status.Stops,
        status.Method,
        status.Submitted.UtcDateTime,
        status.Ended?.UtcDateTime,
        ProgressDocument.Of(status.Progress),
        [.. status.WorkTally.Shares.Select(share => new ShareDocument(share.Node, share.Items, share.Seconds))],
        status.WorkTally.HandedOutAgain,
        status.Error);

    /// <exception cref="JobFailedException">The job has failed.</exception>
    public void ThrowIfFailed()
    {
        if (State == Failed)
        {
            throw new JobFailedException($"Job {Id} failed: {Error}");
        }
    }

    public WorkTally ToTally() =>
        new([.. Shares.Select(share => new NodeShare(share.Node, share.Items, share.Seconds))], HandedOutAgain);

    private static string Word(JobPhase phase) => phase switch
    {
        JobPhase.Queued => Queued,
        JobPhase.Running => Running,
        JobPhase.Finished => "finished",
        JobPhase.Cancelled => "cancelled",
        _ => Failed,
    };
}
