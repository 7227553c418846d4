namespace SomCluster.Cli.Shell;

/// <summary>What the process tells its caller. Scripts depend on these numbers.</summary>
internal enum ExitCode
{
    /// <summary>The plan is feasible, or the command did what it was asked.</summary>
    Success = 0,

    /// <summary>There is no feasible plan, the plan is rejected, or the job or the node failed.</summary>
    Failure = 1,

    /// <summary>A file or an option is wrong.</summary>
    BadInput = 2,

    /// <summary>The cluster or a road server cannot be reached, or refuses.</summary>
    Cluster = 3,
}
