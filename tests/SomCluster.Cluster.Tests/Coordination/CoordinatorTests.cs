using Akka.Actor;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Protocol;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Tests;

public class CoordinatorTests : ActorTest
{
    [Fact]
    public void A_node_gets_one_item_for_each_worker_that_asks()
    {
        var node = EnlistProbe(threads: 2);
        _ = Order("a", 100);

        Assert.Equal([0, 1], node.ReceiveN(2).Cast<Assignment>().Select(work => work.Item.Number));
        Boss.Tell(new InspectNodes());
        Assert.Equal(2, ExpectMsg<NodeLoad[]>().Single().Busy);

        node.Send(Boss, new WorkDone("a", new Outcome { Number = 1 }));
        Assert.Equal(2, node.ExpectMsg<Assignment>().Item.Number);
    }

    [Fact]
    public async Task The_item_of_a_lost_node_goes_to_another_and_is_counted_once()
    {
        var lost = EnlistProbe(threads: 1);
        var job = Order("a", 1);
        var first = lost.ExpectMsg<Assignment>();

        Sys.Stop(lost);
        var other = EnlistProbe(threads: 1);
        var second = other.ExpectMsg<Assignment>();
        var runner = new ItemRunner(Small, new SolveOptions { Method = "fuzzy-som", Replications = 1 });
        var done = new WorkDone("a", runner.Run(second.Item));
        other.Send(Boss, done);
        other.Send(Boss, done);

        Assert.Equal((first.Item.Number, first.Item.Seed), (second.Item.Number, second.Item.Seed));
        Assert.Equal(1, (await job).Counts.Replications);
    }

    [Fact]
    public async Task An_item_that_takes_node_after_node_with_it_fails_its_job()
    {
        var job = Order("a", 1);

        for (var loss = 0; loss < JobActor.MostLosses; loss++)
        {
            var node = EnlistProbe(threads: 1);
            node.ExpectMsg<Assignment>();
            Sys.Stop(node);
        }

        Assert.Contains(
            "were lost while they ran item 0", (await Assert.ThrowsAsync<JobFailedException>(() => job)).Message);
    }

    [Fact]
    public void Nodes_that_leave_with_a_word_are_not_held_against_an_item()
    {
        var job = Order("a", 1);

        for (var turn = 0; turn <= JobActor.MostLosses; turn++)
        {
            var node = EnlistProbe(threads: 1);
            Assert.Equal(0, node.ExpectMsg<Assignment>().Item.Number);
            node.Send(Boss, new Leaving());
        }

        Assert.False(job.IsCompleted);
    }

    [Fact]
    public void A_new_job_gets_its_half_of_the_workers_as_they_come_free()
    {
        var node = EnlistProbe(threads: 4);
        _ = Order("long", 10_000);
        var running = new Queue<Assignment>(Enumerable.Range(0, 4).Select(_ => node.ExpectMsg<Assignment>()));
        _ = Order("new", 10_000);

        for (var turn = 0; turn < 20; turn++)
        {
            var oldest = running.Dequeue();
            node.Send(Boss, new WorkDone(oldest.Job, new Outcome { Number = oldest.Item.Number, Seconds = 1 }));
            running.Enqueue(node.ExpectMsg<Assignment>());
            Assert.Equal(Math.Min(2, turn + 1), running.Count(work => work.Job == "new"));
        }
    }

    [Fact]
    public void Two_jobs_take_turns_on_one_worker_by_the_time_that_they_have_had()
    {
        var node = EnlistProbe(threads: 1);
        _ = Order("slow", 10_000);
        var work = node.ExpectMsg<Assignment>();
        _ = Order("quick", 10_000);
        var turns = new List<string>();

        for (var turn = 0; turn < 8; turn++)
        {
            var seconds = work.Job == "slow" ? 3.1 : 1;
            node.Send(Boss, new WorkDone(work.Job, new Outcome { Number = work.Item.Number, Seconds = seconds }));
            turns.Add((work = node.ExpectMsg<Assignment>()).Job);
        }

        Assert.Equal(["quick", "quick", "quick", "quick", "slow", "quick", "quick", "quick"], turns);
    }

    [Fact]
    public async Task A_job_that_is_stopped_with_no_worker_in_sight_ends_without_a_plan()
    {
        var job = Order("a", 1);

        Boss.Tell(new StopJob("a"));

        Assert.Empty((await job).Plan.Routes);
    }
}
