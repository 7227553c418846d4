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
        var costs = new List<double>();
        for (var number = batch.Before + 1; number <= batch.Before + batch.Count; number++)
        {
            if (number > 1 && deadline.Passed)
            {
                break;
            }

            var replication = replicator.Run(number, new Rng(Rng.Derive((ulong)options.Seed, -number)), deadline);
            var plan = PlanChecker.Check(problem, replication.Plan);
            var feasible = plan.Feasible ? 1 : 0;
            counts += new WorkCounts(1, feasible, replication.FeasibleAtEnd ? feasible : 0, 0);
            if (plan.Feasible)
            {
                costs.Add(plan.Cost);
            }

            best.Consider(number, replication, plan.Score);
        }

        var answer = best.Plan is null ? null : new BatchAnswer(best.Plan);
        return best.Outcome with { Answer = answer, Counts = counts, ReplicationCosts = [.. costs] };
    }
}
