using System.Diagnostics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

/// <summary>Runs a job on the calling thread, with no actors.</summary>
internal static class Inline
{
    /// <summary>Solves as if there were so many workers, whose outcomes come back in reverse order.</summary>
    public static SolveResult Solve(Problem problem, SolveOptions options, int workers = 1)
    {
        var clock = Stopwatch.StartNew();
        Moment Now() => new(clock.Elapsed.TotalSeconds, workers);
        var run = new JobRun(problem, options);
        var runner = new ItemRunner(problem, run.Options);
        while (!run.Finished)
        {
            var items = Enumerable.Range(0, workers).Select(_ => run.Next(Now())).OfType<WorkItem>().ToList();
            foreach (var item in Enumerable.Reverse(items))
            {
                run.Accept(runner.Run(item), Now());
            }
        }

        return run.Result(Now());
    }

    /// <summary>Solves with a crash after every outcome: the job goes on from its snapshot, with a new runner.</summary>
    public static SolveResult SolveThroughCrashes(Problem problem, SolveOptions options)
    {
        var now = new Moment(0, 2);
        var run = new JobRun(problem, options);
        while (run.Next(now) is { } item)
        {
            run.Next(now);
            run.Accept(new ItemRunner(problem, run.Options).Run(item), now);
            run = new JobRun(problem, options, run.Save(now));
        }

        return run.Result(now);
    }

    /// <summary>The plan's routes as text, to compare two plans.</summary>
    public static string Routes(this SolveResult result) => string.Join(
        " | ", result.Plan.Routes.Select(route => $"{route.Route.Type}: {string.Join(' ', route.Route.Stops)}"));
}
