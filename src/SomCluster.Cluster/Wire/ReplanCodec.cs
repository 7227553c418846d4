using SomCluster.Routing.Checking;

namespace SomCluster.Cluster.Wire;

/// <summary>An initial plan with the terms of its replan, to and from Protobuf.</summary>
internal static class ReplanCodec
{
    public static ReplanMessage ToMessage(Replan replan)
    {
        var message = new ReplanMessage
        {
            Routes = { replan.Initial.Routes.Select(ToMessage) },
            Precision = replan.Initial.Precision,
        };
        if (replan.Now is { } now)
        {
            message.Now = now;
        }

        if (replan.Upset is { } upset)
        {
            message.Upset = upset;
        }

        return message;
    }

    public static Replan? FromMessage(ReplanMessage? message) => message is null ? null : new Replan(
        new InitialPlan([.. message.Routes.Select(FromMessage)], message.Precision),
        message.HasNow ? message.Now : null,
        message.HasUpset ? message.Upset : null);

    private static ReplanMessage.Types.Route ToMessage(StatedRoute route) => new()
    {
        Vehicle = route.Vehicle,
        Type = route.Type,
        TypeName = route.TypeName,
        Departure = route.Departure,
        Steps = { route.Steps.Select(ToMessage) },
    };

    private static ReplanMessage.Types.Step ToMessage(StatedStep step) => new()
    {
        Id = step.Id,
        Arrival = step.Arrival,
        Departure = step.Departure,
        Load = { step.Load },
        Stranded = step.Stranded,
        Via = step.Via,
    };

    private static StatedRoute FromMessage(ReplanMessage.Types.Route route) =>
        new(route.Vehicle, route.Type, route.Departure, [.. route.Steps.Select(FromMessage)])
        {
            TypeName = route.TypeName,
        };

    private static StatedStep FromMessage(ReplanMessage.Types.Step step) =>
        new(step.Id, step.Arrival, step.Departure) { Load = [.. step.Load], Stranded = step.Stranded, Via = step.Via };
}
