using Serilog.Core;
using SomCluster.Cluster.Local;

namespace SomCluster.Cluster;

/// <summary>Solves problems on this machine's cores.</summary>
public static class Solver
{
    /// <summary>Finds a plan. The plan has passed the checker, and says whether it is feasible.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">
    /// The method and its budget. Without them, <c>auto</c> runs for a time that suits the size.
    /// </param>
    /// <param name="progress">Told how the job stands, ten times a second and once at the end.</param>
    /// <param name="cancellation">
    /// Ends the job early. The task then gives the best plan so far, and does not throw.
    /// </param>
    /// <exception cref="InputException">The options are wrong, or the method does not fit the problem.</exception>
    /// <exception cref="JobFailedException">A piece of the work kept crashing.</exception>
    public static async Task<SolveResult> SolveAsync(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        using var solver = new LocalSolver(Logger.None);
        return await solver.SolveAsync(problem, options ?? new SolveOptions(), progress, null, cancellation)
            .ConfigureAwait(false);
    }
}
