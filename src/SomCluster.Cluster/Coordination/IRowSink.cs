using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Coordination;

/// <summary>Takes a job's runs and telemetry, once each and in order, on the thread of the job's actor.</summary>
internal interface IRowSink
{
    /// <summary>Whether it holds so much that the job should hand out no more work for now.</summary>
    bool IsFull => false;

    void Add(RowPage rows);
}
