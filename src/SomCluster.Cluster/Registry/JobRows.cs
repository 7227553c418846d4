using Google.Protobuf;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Registry;

/// <summary>A job's status in its row of the store.</summary>
internal static class JobRows
{
    /// <summary>The state of a job that was cancelled but has not yet ended.</summary>
    public const string Cancelling = "cancelling";

    public static string Word(JobPhase phase) => phase.ToString().ToLowerInvariant();

    public static JobStatus ReadStatus(this StoredJob row) =>
        StatusCodec.FromMessage(StatusMessage.Parser.ParseFrom(row.Status));

    public static StoredJob With(this StoredJob row, JobStatus status, bool cancelling = false) => row with
    {
        Name = status.Name,
        Method = status.Method,
        Stops = status.Stops,
        State = cancelling && !status.HasEnded ? Cancelling : Word(status.Phase),
        SubmittedAt = status.Submitted,
        EndedAt = status.Ended,
        Error = status.Error,
        Status = StatusCodec.ToMessage(status).ToByteArray(),
    };
}
