using System.Diagnostics;
using Akka.Actor;
using Serilog;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Coordination;

/// <summary>
/// Drives one <see cref="JobRun"/> with the coordinator's offers, the workers' outcomes and the clock.
/// </summary>
internal sealed class JobActor(JobOrder order, ILogger log) : UntypedActor
{
    /// <summary>How often an item may throw before it fails its job.</summary>
    public const int MostCrashes = 3;

    /// <summary>How many nodes may vanish while they hold one item, before the item is taken for the cause.</summary>
    public const int MostLosses = 6;

    /// <summary>Stands still while the job waits for its first worker.</summary>
    private readonly Stopwatch clock = new();
    private readonly Dictionary<long, (int Crashes, int Losses)> mishaps = [];
    private readonly Dictionary<string, NodeShare> shares = order.WorkTally.Shares.ToDictionary(share => share.Node);
    private JobRun? run;
    private long handedOutAgain = order.WorkTally.HandedOutAgain;
    private long rowsAdded;
    private double resumedAt;
    private int share = 1;
    private bool starved;
    private bool stopped;
    private bool hurried;
    private bool over;

    private Moment Now => new(resumedAt + clock.Elapsed.TotalSeconds, Math.Max(1, share));

    private WorkTally WorkTally => new([.. shares.Values.OrderByDescending(node => node.Seconds)], handedOutAgain);

    public static Props Props(JobOrder order, ILogger log) =>
        ActorProps.Of(() => new JobActor(order, log.ForContext("Job", order.Id)));

    protected override void OnReceive(object message)
    {
        try
        {
            if (!over)
            {
                run ??= Begin();
                Handle(run, message);
                Settle(run);
            }
            else if (message is InspectJob)
            {
                Sender.Tell(new JobGone(order.Id));
            }
        }
        catch (Exception error)
        {
            order.Observer.Failed(error);
            End();
            if (message is InspectJob)
            {
                Sender.Tell(new JobGone(order.Id));
            }
        }
    }

    private static Outcome From(string node, Outcome outcome) =>
        outcome.Runs is [] ? outcome
        : outcome with { Runs = Array.ConvertAll(outcome.Runs, run => run with { Node = node }) };

    private JobRun Begin()
    {
        var problem = order.Problem.Problem;
        var saved = order.Checkpoint;
        resumedAt = saved?.Seconds ?? 0;
        clock.Start();
        var begun = new JobRun(problem, order.Options, saved);
        clock.Stop();
        begun.Rows += rows =>
        {
            order.Rows?.Add(rows);
            rowsAdded++;
        };
        return begun;
    }

    private void Handle(JobRun job, object message)
    {
        switch (message)
        {
            case Offer offer:
                clock.Start();
                share = offer.Share;
                Supply(job, offer.Free);
                break;
            case Delivered(var node, var outcome) when job.Accept(From(node, outcome), Now):
                mishaps.Remove(outcome.Number);
                var before = shares.GetValueOrDefault(node) ?? new NodeShare(node, 0, 0);
                shares[node] = new NodeShare(node, before.Items + 1, before.Seconds + outcome.Seconds);
                break;
            case Crashed crashed:
                Retry(job, crashed);
                break;
            case Returned returned:
                TakeBack(job, returned);
                break;
            case Tick tick:
                share = tick.Share;
                Tick(job);
                break;
            case StopJob:
                stopped = true;
                job.Stop(Now);
                break;
            case InspectJob:
                var snapshot = job.Save(Now);
                var result = snapshot.Ledger.Best is null ? null : job.Result(Now);
                Sender.Tell(new JobView(snapshot, result, job.Progress(Now), WorkTally, rowsAdded));
                break;
        }
    }

    private void Supply(JobRun job, int workers)
    {
        var items = new List<WorkItem>();
        var held = order.Rows is { IsFull: true } && !job.Ending;
        while (!held && items.Count < workers && job.Next(Now) is { } item)
        {
            items.Add(item);
        }

        starved = items.Count < workers;
        Context.Parent.Tell(new Supply(order.Id, items, job.Options));
    }

    private void Tick(JobRun job)
    {
        if (!clock.IsRunning)
        {
            return;
        }

        job.Tick(Now);
        order.Observer.Progressed(job.Progress(Now), WorkTally);
        if (starved)
        {
            starved = false;
            Context.Parent.Tell(new WorkAvailable(order.Id));
        }
    }

    private void Retry(JobRun job, Crashed crashed)
    {
        var (node, item, failure) = crashed;
        if (failure.BadInput)
        {
            throw new InputException(failure.Cause);
        }

        var (crashes, losses) = mishaps.GetValueOrDefault(item.Number);
        mishaps[item.Number] = (++crashes, losses);
        if (crashes == MostCrashes)
        {
            throw new JobFailedException(
                $"Item {item.Number} crashed {crashes} times, last on {node}: {failure.Cause}");
        }

        log.Warning(
            "Item {Item} crashed on {Worker:l} and is handed out again: {Cause:l}", item.Number, node, failure.Cause);
        handedOutAgain++;
        job.Return(item);
    }

    private void TakeBack(JobRun job, Returned returned)
    {
        foreach (var item in returned.Items)
        {
            var (crashes, losses) = mishaps.GetValueOrDefault(item.Number);
            mishaps[item.Number] = (crashes, returned.Abruptly ? ++losses : losses);
            if (losses == MostLosses)
            {
                throw new JobFailedException(
                    $"{losses} nodes were lost while they ran item {item.Number}, last {returned.Node}. "
                    + "It may need more memory than they have.");
            }

            job.Return(item);
        }

        if (returned.Node is not null)
        {
            handedOutAgain += returned.Items.Length;
            log.Information(
                "Work handed out again: {Items} item(s) of {Worker:l}", returned.Items.Length, returned.Node);
        }
    }

    private void Settle(JobRun job)
    {
        // A stopped job waits for its first plan only if there is a worker to make it.
        if (job.Finished || (stopped && share == 0))
        {
            var now = Now;
            order.Observer.Finished(job.Result(now), job.Progress(now), WorkTally);
            End();
        }
        else if (job.Ending && !hurried)
        {
            hurried = true;
            Context.Parent.Tell(new HurryJob(order.Id));
        }
    }

    private void End()
    {
        (over, run) = (true, null);
        Context.Parent.Tell(new JobGone(order.Id));
    }
}
