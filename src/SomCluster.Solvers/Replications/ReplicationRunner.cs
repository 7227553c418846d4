using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;

namespace SomCluster.Solvers.Replications;

/// <summary>Runs a batch of replications, and returns the best plan among them with the counts of all.</summary>
internal sealed class ReplicationRunner(Problem problem, SolveOptions options, IReplicator replicator) : IWorkRunner
{
    public Outcome Run(WorkItem item, Deadline deadline)
    {
        if (item.Kind == Repair.Kind)
        {
            return new Outcome { Plans = [Repair.Of(problem, item.Plan, new Rng((ulong)options.Seed), deadline)] };
        }

        var best = new BestReplication(options);
        var counts = default(WorkCounts);
        var costs = new List<double>();
        for (var number = item.First + 1; number <= item.First + item.Count; number++)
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

        return best.Outcome with { Counts = counts, ReplicationCosts = [.. costs] };
    }
}
