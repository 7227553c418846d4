using Akka.Actor;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Protocol;

namespace SomCluster.Cluster.Tests;

/// <summary>The test actor is the other end. The timer never fires: the tests send its message.</summary>
public class LinkTests : ActorTest
{
    private readonly IActorRef link;

    public LinkTests()
    {
        link = Watch(Sys.ActorOf(
            Link.Answering(TestActor, TimeSpan.FromDays(1), (message, from) => TestActor.Tell(message, from))));
        ExpectMsg<Frame>();
    }

    [Fact]
    public void A_lost_frame_breaks_the_link_and_nothing_after_it_is_delivered()
    {
        var writer = new FrameWriter();
        writer.Add(new HurryJob("first"));
        writer.Add(new HurryJob("lost"));
        writer.Add(new HurryJob("third"));
        Frame[] frames = [writer.Next(), writer.Next(), writer.Next()];

        link.Tell(frames[0]);
        link.Tell(frames[2]);

        ExpectMsg(new HurryJob("first"));
        Assert.True(ExpectMsg<Frame>().Closed);
        ExpectTerminated(link);
    }

    [Fact]
    public void A_heartbeat_shows_that_the_last_frame_was_lost()
    {
        link.Tell(new Frame { Offset = 12 });

        Assert.True(ExpectMsg<Frame>().Closed);
    }

    [Fact]
    public void Silence_breaks_the_link_and_any_frame_puts_that_off()
    {
        StaySilent(Link.BeatsOfSilence);
        link.Tell(new Frame());
        StaySilent(Link.BeatsOfSilence);

        link.Tell(new Link.Beat());

        Assert.True(ExpectMsg<Frame>().Closed);
    }

    private void StaySilent(int beats)
    {
        for (var beat = 0; beat < beats; beat++)
        {
            link.Tell(new Link.Beat());
            Assert.False(ExpectMsg<Frame>().Closed);
        }
    }
}
