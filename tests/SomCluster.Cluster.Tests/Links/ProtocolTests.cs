using Akka.Actor;
using Akka.Configuration;
using Google.Protobuf;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Cluster.Wire;

namespace SomCluster.Cluster.Tests;

public class ProtocolTests
{
    [Fact]
    public void Every_kind_of_link_message_comes_back_as_it_was_sent()
    {
        var specimen = new Specimen();
        object[] messages =
        [
            specimen.Make<RegisterWorkers>(), specimen.Make<WantWork>(), new WantWork(0), specimen.Make<WorkDone>(),
            specimen.Make<WorkFailed>(), specimen.Make<NeedProblem>(), new Leaving(), specimen.Make<OpenJob>(),
            specimen.Make<Assignment>(), specimen.Make<HurryJob>(), specimen.Make<CloseJob>(),
            specimen.Make<Readiness>(), new Readiness(""),
        ];
        var request = new Request(new RequestMessage { Number = 3, Submit = new() { Hash = "h" } }, [1, 2]);
        var reply = new Reply(new ReplyMessage { Number = 3, Refusal = 0 }, [3]);
        var delivery = new ProblemDelivery(Pack(Problems.Scattered(5).Build()));

        Assert.All(messages, sent => Assert.Equal(Specimen.Describe(sent), Specimen.Describe(Carry(sent))));
        Assert.All(messages, sent => Assert.IsType(sent.GetType(), Carry(sent)));
        Assert.Equal(request.Body, Carry(request).Body);
        Assert.Equal(request.Problem, Carry(request).Problem);
        Assert.Equal(reply.Body, Carry(reply).Body);
        Assert.Equal(reply.Problem, Carry(reply).Problem);
        Assert.Equal(delivery.Problem.Problem.Data.X, Carry(delivery).Problem.Problem.Data.X);
        var kinds = messages.Concat([request, reply, delivery])
            .Select(sent => LinkMessage.Parser.ParseFrom(LinkCodec.Encode(sent).Header).BodyCase);
        Assert.Equal(Enum.GetValues<LinkMessage.BodyOneofCase>().Skip(1), kinds.Distinct().Order());
    }

    [Fact]
    public void A_status_comes_back_as_it_was_sent()
    {
        var specimen = new Specimen { Given = [new DateTimeOffset(2025, 3, 1, 12, 0, 0, TimeSpan.Zero)] };
        var (job, node) = (specimen.Make<JobStatus>(), specimen.Make<NodeStatus>());

        Assert.Equal(Specimen.Describe(job), Specimen.Describe(StatusCodec.FromMessage(StatusCodec.ToMessage(job))));
        Assert.Equal(node, StatusCodec.FromMessage(StatusCodec.ToMessage(node)));
    }

    [Fact]
    public void Akka_carries_every_packet_as_Protobuf_and_nothing_else_of_ours()
    {
        using var system = ActorSystem.Create(
            "wire", ConfigurationFactory.ParseString("akka.actor.provider = local").WithFallback(Hocon.Node));
        IMessage[] packets =
        [
            new Probe { Protocol = 7 },
            new ProbeAnswer { Protocol = 7, Store = "s", Member = true, Coordinators = { "a:1" } },
            new Seek(),
            new Found { Incarnation = -5 },
            new Frame { Offset = 1, Received = 2, HeaderLength = 3, BlobLength = 4, Data = ByteString.CopyFrom(5) },
        ];

        Assert.All(packets, packet =>
        {
            var serializer = Assert.IsType<PacketSerializer>(system.Serialization.FindSerializerFor(packet));
            var bytes = serializer.ToBinary(packet);
            Assert.Equal(
                packet, system.Serialization.Deserialize(bytes, serializer.Identifier, serializer.Manifest(packet)));
        });
        Assert.ThrowsAny<Exception>(() => system.Serialization.FindSerializerFor(new Leaving()));
    }

    [Theory]
    [InlineData(0, FrameWriter.FrameBytes)]
    [InlineData(300_000, 0)]
    [InlineData(300_000, 2_500_001)]
    public void A_message_of_any_size_goes_in_frames_that_fit_and_within_the_window(int headerBytes, int blobBytes)
    {
        var random = new Random(1);
        byte[] result = new byte[headerBytes], problem = new byte[blobBytes];
        random.NextBytes(result);
        random.NextBytes(problem);
        var (writer, reader) = (new FrameWriter(), new FrameReader());
        writer.Add(new Reply(new ReplyMessage { Result = ByteString.CopyFrom(result) }, problem));
        writer.Add(new HurryJob("after"));

        var arrived = new List<object>();
        do
        {
            writer.Acknowledged = reader.Received;
            while (writer.Next() is { } frame)
            {
                Assert.InRange(frame.CalculateSize(), 1, 120_000);
                Assert.True(reader.Expects(frame));
                arrived.Add(reader.Add(frame));
            }

            Assert.InRange(writer.Sent - writer.Acknowledged, 0, FrameWriter.WindowBytes + FrameWriter.FrameBytes);
        }
        while (writer.Sent > writer.Acknowledged);

        var reply = arrived.OfType<Reply>().Single();
        Assert.True(reply.Body.Result.Span.SequenceEqual(result) && reply.Problem.AsSpan().SequenceEqual(problem));
        Assert.Equal(new HurryJob("after"), arrived[^1]);
    }

    [Fact]
    public void A_problem_that_does_not_match_its_hash_is_refused()
    {
        var sound = Pack(Problems.Scattered(5).Build());
        var other = ProblemCodec.Encode(Problems.Scattered(5, seed: 2).Build());

        Assert.Throws<InvalidDataException>(() => PackedProblem.Of(sound.Hash, other).Problem);
    }

    private static PackedProblem Pack(Problem problem)
    {
        var bytes = ProblemCodec.Encode(problem);
        return PackedProblem.Of(ProblemCodec.Hash(bytes), bytes);
    }

    private static T Carry<T>(T message)
    {
        var (header, blob) = LinkCodec.Encode(message);
        return (T)LinkCodec.Decode(header, blob);
    }
}
