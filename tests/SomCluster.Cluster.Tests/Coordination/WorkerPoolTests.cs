using Akka.Actor;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Workers;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Tests;

public class WorkerPoolTests : ActorTest
{
    [Fact]
    public async Task A_worker_that_throws_once_costs_the_job_nothing()
    {
        var throws = 1;
        StartPool(Boss, (options, item) => item.Number == 2 && Interlocked.Decrement(ref throws) == 0);

        var result = await Order("a", 6);

        var calm = await Solver.SolveAsync(Small, new SolveOptions { Method = "fuzzy-som", Replications = 6 });
        Assert.Equal(-1, throws);
        Assert.Equal(calm.Counts, result.Counts);
        Assert.Equal(Specimen.Describe(calm.Plan), Specimen.Describe(result.Plan));
    }

    [Fact]
    public async Task An_item_that_keeps_throwing_fails_its_job_with_the_cause_and_no_other()
    {
        var tries = 0;
        StartPool(Boss, (options, item) =>
            options.Replications == 5 && item.Number == 1 && Interlocked.Increment(ref tries) > 0);

        var (doomed, sound) = (Order("doomed", 5), Order("sound", 20));

        Assert.Contains("a bug", (await Assert.ThrowsAsync<JobFailedException>(() => doomed)).Message);
        Assert.Equal(JobActor.MostCrashes, tries);
        Assert.Equal(20, (await sound).Counts.Replications);
        Assert.Equal(3, (await Order("later", 3)).Counts.Replications);
    }

    [Fact]
    public void A_problem_is_asked_for_once_however_many_jobs_use_it()
    {
        var pool = StartPool(TestActor, (_, _) => false);
        ReceiveN(2);
        var options = new SolveOptions { Method = "savings" };

        pool.Tell(new OpenJob("a", "hash", options));
        pool.Tell(new OpenJob("b", "hash", options));
        pool.Tell(new Assignment("b", new WorkItem(new Batch(0, 1))));
        ExpectMsg(new NeedProblem("hash"));
        pool.Tell(new ProblemDelivery(PackedProblem.InProcess("hash", Small)));
        Assert.IsType<BatchAnswer>(ExpectMsg<WorkDone>().Outcome.Answer);

        pool.Tell(new CloseJob("a"));
        pool.Tell(new CloseJob("b"));
        pool.Tell(new OpenJob("c", "hash", options));
        pool.Tell(new Assignment("c", new WorkItem(new Batch(0, 1))));
        Assert.Equal("c", ExpectMsg<WorkDone>().Job);
    }

    [Fact]
    public void An_item_that_is_cut_short_by_a_change_of_coordinator_is_never_reported()
    {
        using var began = new SemaphoreSlim(0);
        var pool = Sys.ActorOf(WorkerPool.Props("node", 1, new WorkMeters(), (_, _) => (item, cancellation) =>
        {
            began.Release();
            cancellation.WaitHandle.WaitOne();
            return new Outcome { Number = item.Number };
        }));
        var (old, successor) = (CreateTestProbe(), CreateTestProbe());
        pool.Tell(new WorkerPool.Serve(old));
        old.Send(pool, new OpenJob("a", "hash", new SolveOptions()));
        old.Send(pool, new ProblemDelivery(PackedProblem.InProcess("hash", Small)));
        old.Send(pool, new Assignment("a", new WorkItem(new Batch(0, 1))));
        Assert.True(began.Wait(Eventually.Patience));

        pool.Tell(new WorkerPool.Serve(successor));

        Assert.Equal([new RegisterWorkers("node", 1), new WantWork(0), new WantWork(1)], successor.ReceiveN(3));
    }

    private IActorRef StartPool(IActorRef coordinator, Func<SolveOptions, WorkItem, bool> throws)
    {
        var pool = Sys.ActorOf(WorkerPool.Props("node", 2, new WorkMeters(), (problem, options) =>
        {
            var runner = new ItemRunner(problem, options);
            return (item, cancellation) =>
                throws(options, item) ? throw new InvalidOperationException("a bug") : runner.Run(item, cancellation);
        }));
        pool.Tell(new WorkerPool.Serve(coordinator), ActorRefs.NoSender);
        return pool;
    }
}
