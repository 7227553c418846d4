using Akka.Actor;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Setup;

namespace SomCluster.Cluster.Links;

/// <summary>
/// One end of a conversation between a node and the coordinator. What it is told comes out at the other end, whole,
/// once and in order. If a frame is lost or the other end falls silent, both ends stop. So whoever uses a link treats
/// it as a local actor, and watches it to learn of every kind of failure.
/// </summary>
internal sealed class Link : UntypedActor, IWithTimers
{
    /// <summary>Silence is counted in heartbeats, so that a pause of this process is not blamed on the other.</summary>
    public const int BeatsOfSilence = 10;

    private readonly FrameWriter writer = new();
    private readonly FrameReader reader = new();
    private readonly Action<object, IActorRef> deliver;
    private readonly TimeSpan beatInterval;
    private readonly Queue<object> held = new();
    private IActorRef peer;
    private bool answered;
    private long reported;
    private int silence;

    private Link(IActorRef peer, bool answered, TimeSpan timeout, Action<object, IActorRef> deliver) =>
        (this.peer, this.answered, beatInterval, this.deliver) = (peer, answered, timeout / BeatsOfSilence, deliver);

    public ITimerScheduler Timers { get; set; } = null!;

    /// <summary>The end that calls. Its first frame asks the host to make the other end.</summary>
    /// <param name="host">Who makes the other end.</param>
    /// <param name="timeout">How much silence breaks the link.</param>
    /// <param name="deliver">Takes each message that arrives, with this end as its sender.</param>
    public static Props Calling(IActorRef host, TimeSpan timeout, Action<object, IActorRef> deliver) =>
        ActorProps.Of(() => new Link(host, answered: false, timeout, deliver));

    /// <summary>The end that the host makes for a caller.</summary>
    public static Props Answering(IActorRef caller, TimeSpan timeout, Action<object, IActorRef> deliver) =>
        ActorProps.Of(() => new Link(caller, answered: true, timeout, deliver));

    protected override void PreStart()
    {
        SendHeartbeat();
        Timers.StartSingleTimer(nameof(Beat), new Beat(), beatInterval);
    }

    protected override void PostStop() => peer.Tell(new Frame { Closed = true });

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case Frame frame when !answered || Sender.Equals(peer):
                Receive(frame);
                break;
            case Frame:
                break;
            case Whole whole:
                deliver(whole.Message, Self);
                break;
            case Beat when ++silence > BeatsOfSilence:
                Context.Stop(Self);
                break;
            case Beat:
                if (answered)
                {
                    SendHeartbeat();
                }

                Timers.StartSingleTimer(nameof(Beat), message, beatInterval);
                break;
            default:
                held.Enqueue(message);
                Flush();
                break;
        }
    }

    private void Receive(Frame frame)
    {
        if (frame.Closed || !reader.Expects(frame))
        {
            Context.Stop(Self);
            return;
        }

        (peer, answered, silence, writer.Acknowledged) = (Sender, true, 0, frame.Received);
        if (reader.Add(frame) is { } message)
        {
            deliver(message, Self);
        }

        Flush();
        if (reader.Received - reported >= FrameWriter.WindowBytes / 4)
        {
            SendHeartbeat();
        }
    }

    private void Flush()
    {
        while (answered && held.TryDequeue(out var message))
        {
            if (peer.Path.Address.HasLocalScope)
            {
                peer.Tell(new Whole(message));
            }
            else
            {
                writer.Add(message);
            }
        }

        while (writer.Next() is { } frame)
        {
            Send(frame);
        }
    }

    private void SendHeartbeat() => Send(new Frame { Offset = writer.Sent });

    private void Send(Frame frame)
    {
        frame.Received = reported = reader.Received;
        peer.Tell(frame);
    }

    /// <summary>The timer's message.</summary>
    internal sealed record Beat;

    /// <summary>A message between two ends in one process, which needs no encoding.</summary>
    private sealed record Whole(object Message);
}
