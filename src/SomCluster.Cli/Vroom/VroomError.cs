using SomCluster.Cli.Roads;
using SomCluster.Cluster;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>VROOM's error object.</summary>
internal sealed record VroomError(VroomCode Code, string Message)
{
    public static VroomError Of(Exception error) => error switch
    {
        InputException or RoadException { Fault: RoadFault.NoProfile } => new(VroomCode.Input, error.Message),
        RoadException => new(VroomCode.Routing, error.Message),
        JobFailedException => new(VroomCode.Internal, error.Message),
        OperationCanceledException => new(VroomCode.Internal, "Stopped before there was a result."),
        _ => new(VroomCode.Internal, $"SomCluster failed: {error.Message} ({error.GetType().Name})"),
    };

    public void Write(Stream stream) => AnswerWriter.WriteError(stream, (int)Code, Message);
}
