using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Running;

/// <summary>A worker thread's side of a job.</summary>
internal sealed class ItemRunner
{
    private readonly IWorkRunner runner;

    /// <param name="problem">The job's problem.</param>
    /// <param name="options">The options as <see cref="JobRun.Options"/> has them.</param>
    public ItemRunner(Problem problem, SolveOptions options)
    {
        var brief = Brief.Of(problem, options);
        runner = Methods.Find(options.Method).CreateRunner(brief.Problem, options with { Initial = brief.Initial });
    }

    /// <summary>Does the item. Cancellation makes it return early with the best that it has.</summary>
    public Outcome Run(WorkItem item, CancellationToken cancellation = default)
    {
        var deadline = new Deadline(item.Seconds, cancellation);
        var outcome = runner.Run(item, deadline);
        return outcome with { Number = item.Number, Seconds = deadline.Elapsed };
    }
}
