namespace SomCluster.Cluster.Store;

/// <summary>The parts of a job that can be large, and are read only when asked for. The numbers are stored.</summary>
internal enum JobPart
{
    Problem = 1,
    Options = 2,
    Checkpoint = 3,
    Result = 4,

    /// <summary>From here on lie the pages of runs and of telemetry, in turn.</summary>
    FirstRowPage = 1000,
}
