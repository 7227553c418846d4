using Google.Protobuf;
using SomCluster.Cluster.Wire;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Protocol;

/// <summary>The messages that cross a link, to and from a header and its blob.</summary>
internal static class LinkCodec
{
    public static (byte[] Header, byte[] Blob) Encode(object message) => (
        ToLinkMessage(message).ToByteArray(),
        message switch
        {
            ProblemDelivery delivery => delivery.Problem.Bytes,
            Request request => request.Problem,
            Reply reply => reply.Problem,
            _ => [],
        });

    public static object Decode(ReadOnlySpan<byte> bytes, byte[] blob) => LinkMessage.Parser.ParseFrom(bytes) switch
    {
        { Assignment: { } assign } => new Assignment(assign.Job, RecordCodec.FromMessage<WorkItem>(assign.Item)),
        { WorkDone: { } done } => new WorkDone(done.Job, OutcomeCodec.FromMessage(done.Outcome)),
        { WorkFailed: { } failed } => new WorkFailed(failed.Job, failed.Number, failed.Cause, failed.BadInput),
        { Registration: { } register } => new RegisterWorkers(register.Node, register.Threads),
        { OpenJob: { } open } => new OpenJob(open.Job, open.Hash, OptionsCodec.FromMessage(open.Options)),
        { Request: { } request } => new Request(request, blob),
        { Reply: { } reply } => new Reply(reply, blob),
        { HasWantWork: true } header => new WantWork(header.WantWork),
        { HasNeedProblem: true } header => new NeedProblem(header.NeedProblem),
        { HasLeaving: true } => new Leaving(),
        { HasProblemDelivery: true } header => new ProblemDelivery(PackedProblem.Of(header.ProblemDelivery, blob)),
        { HasHurryJob: true } header => new HurryJob(header.HurryJob),
        { HasCloseJob: true } header => new CloseJob(header.CloseJob),
        { HasReadiness: true } header => new Readiness(header.Readiness),
        _ => throw new InvalidDataException("The message is of a kind that this version does not know."),
    };

    private static LinkMessage ToLinkMessage(object message) => message switch
    {
        Assignment(var job, var item) => new()
        {
            Assignment = new() { Job = job, Item = RecordCodec.ToMessage<WorkItemMessage>(item) },
        },
        WorkDone(var job, var outcome) => new()
        {
            WorkDone = new() { Job = job, Outcome = OutcomeCodec.ToMessage(outcome) },
        },
        WorkFailed(var job, var number, var cause, var badInput) => new()
        {
            WorkFailed = new() { Job = job, Number = number, Cause = cause, BadInput = badInput },
        },
        RegisterWorkers(var node, var threads) => new() { Registration = new() { Node = node, Threads = threads } },
        OpenJob(var job, var hash, var options) => new()
        {
            OpenJob = new() { Job = job, Hash = hash, Options = OptionsCodec.ToMessage(options) },
        },
        Request request => new() { Request = request.Body },
        Reply reply => new() { Reply = reply.Body },
        WantWork want => new() { WantWork = want.Workers },
        NeedProblem need => new() { NeedProblem = need.Hash },
        Leaving => new() { Leaving = true },
        ProblemDelivery delivery => new() { ProblemDelivery = delivery.Problem.Hash },
        HurryJob hurry => new() { HurryJob = hurry.Job },
        CloseJob close => new() { CloseJob = close.Job },
        Readiness readiness => new() { Readiness = readiness.Obstacle },
        _ => throw new ArgumentException($"{message.GetType().Name} does not cross a link.", nameof(message)),
    };
}
