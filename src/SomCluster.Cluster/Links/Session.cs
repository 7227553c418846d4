using System.Collections.Concurrent;
using Akka.Actor;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Links;

/// <summary>The requests that wait on one link to the coordinator. They are all refused when it breaks.</summary>
internal sealed class Session
{
    public const string NoCoordinator = "This node has no coordinator just now.";

    private readonly ConcurrentDictionary<long, TaskCompletionSource<Reply?>> waiting = new();
    private volatile string obstacle = NoCoordinator;
    private volatile bool closed;
    private long requests;

    public IActorRef Link { get; set; } = ActorRefs.Nobody;

    /// <summary>Why jobs cannot be served; empty when they can.</summary>
    public string Obstacle => closed ? NoCoordinator : obstacle;

    public async Task<Reply> AskAsync(RequestMessage body, byte[] problem, CancellationToken cancellation)
    {
        var number = body.Number = Interlocked.Increment(ref requests);
        var answer = waiting[number] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            Link.Tell(new Request(body, problem), ActorRefs.NoSender);
            return (closed ? null : await answer.Task.WaitAsync(cancellation))
                ?? throw new RefusedException(Refusal.Unavailable, NoCoordinator);
        }
        finally
        {
            waiting.TryRemove(number, out _);
        }
    }

    /// <summary>Takes a message from the link, and says whether it was for the session.</summary>
    public bool Take(object message)
    {
        switch (message)
        {
            case Reply reply:
                waiting.GetValueOrDefault(reply.Body.Number)?.TrySetResult(reply);
                return true;
            case Readiness readiness:
                obstacle = readiness.Obstacle;
                return true;
            default:
                return false;
        }
    }

    public void Close()
    {
        closed = true;
        foreach (var answer in waiting.Values)
        {
            answer.TrySetResult(null);
        }
    }
}
