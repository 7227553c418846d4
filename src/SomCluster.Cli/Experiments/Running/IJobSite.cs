namespace SomCluster.Cli.Experiments;

/// <summary>Where an experiment's jobs run.</summary>
internal interface IJobSite : IDisposable
{
    /// <summary>How many of these jobs to run side by side.</summary>
    int Lanes(IReadOnlyList<PlannedJob> jobs);

    /// <summary>Runs a job to its end, and archives it. A job that is stopped throws, and leaves no record.</summary>
    /// <param name="job">The job.</param>
    /// <param name="lanes">What <see cref="Lanes"/> said.</param>
    /// <param name="progress">Told the share of the job that is done.</param>
    /// <param name="stop">Gives up.</param>
    Task<JobRecord> RunAsync(PlannedJob job, int lanes, Action<double> progress, CancellationToken stop);
}
