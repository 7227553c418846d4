using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;

namespace SomCluster.Solvers.Replications;

/// <summary>Runs a batch of replications, and returns the best plan among them with the counts of all.</summary>
internal sealed class ReplicationRunner(Problem problem, SolveOptions options, IReplicator replicator) : IWorkRunner
{
    public Outcome Run(WorkItem item, Deadline deadline) => item.Work is RepairWork(var broken)
        ? new Outcome(new RepairAnswer(Repair.Of(problem, broken, new Rng((ulong)options.Seed), deadline)))
        : Run((Batch)item.Work, deadline);

    private Outcome Run(Batch batch, Deadline deadline)
    {
        var best = new BestReplication(options);
        var counts = default(WorkCounts);
        var runs = new List<RunRow>();
        for (var number = batch.Before + 1; number <= batch.Before + batch.Count; number++)
        {
            if (number > 1 && deadline.Passed)
            {
                break;
            }

            var (seed, began) = (Rng.Derive((ulong)options.Seed, -number), ThreadClock.Seconds);
            var replication = replicator.Run(number, new Rng(seed), deadline);
            var seconds = ThreadClock.Seconds - began;
            var plan = PlanChecker.Check(problem, replication.Plan);
            var atEnd = plan.Feasible && replication.FeasibleAtEnd;
            var epochs = replication.Epochs + replication.Iterations;
            counts += new WorkCounts(1, plan.Feasible ? 1 : 0, atEnd ? 1 : 0, replication.Iterations);
            runs.Add(new RunRow(number, seed, plan.Feasible ? plan.Cost : null, plan.Routes.Count, atEnd, epochs, seconds));
            best.Consider(number, replication, plan.Score);
        }

        var answer = best.Plan is null ? null : new BatchAnswer(best.Plan);
        double[] costs = [.. runs.Select(run => run.Cost).OfType<double>()];
        return best.Outcome with { Answer = answer, Counts = counts, ReplicationCosts = costs, Runs = [.. runs] };
    }
}
