using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cluster.Local;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Commands;

/// <summary>A solve on this machine. Make it before reading the problem: the actors start meanwhile.</summary>
internal sealed class LocalSolve(Invocation call) : IDisposable
{
    private readonly LocalSolver solver = new(call.Log);

    public async Task<SolveResult> RunAsync(Problem problem, SolveOptions options, Delivery delivery)
    {
        using var rows = new RowFiles(delivery.RowFiles, Methods.Find(options.Method).TelemetryColumns);
        using var progress = new ProgressLog(call, call.Log);
        using var stopping = call.Stop.Register(() => call.Log.Information("Stopping with the best plan so far"));
        return await solver.SolveAsync(problem, delivery.WithTimeLeft(options, problem), progress, rows, call.Stop);
    }

    public void Dispose() => solver.Dispose();
}
