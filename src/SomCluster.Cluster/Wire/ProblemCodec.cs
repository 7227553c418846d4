using System.Security.Cryptography;
using Google.Protobuf;

namespace SomCluster.Cluster.Wire;

/// <summary>A problem to and from Protobuf. Equal problems give equal bytes, and so one hash.</summary>
internal static class ProblemCodec
{
    public static byte[] Encode(Problem problem) => ToMessage(problem).ToByteArray();

    public static Problem Decode(ReadOnlySpan<byte> bytes) => FromMessage(ProblemMessage.Parser.ParseFrom(bytes));

    /// <summary>The name that nodes know an encoded problem by: its SHA-256 in hexadecimal.</summary>
    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static ProblemMessage ToMessage(Problem problem) => ToMessage(problem.Data);

    public static Problem FromMessage(ProblemMessage message) => new(DataOf(message));

    public static ProblemMessage ToMessage(ProblemData data) => new()
    {
        Name = data.Name,
        Ids = { data.Ids },
        DepotCount = data.DepotCount,
        X = { data.X },
        Y = { data.Y },
        Z = { data.Z },
        Metric = (ProblemMessage.Types.MetricKind)data.Metric,
        Rounding = (ProblemMessage.Types.RoundingKind)data.Rounding,
        DistanceMatrix = { data.DistanceMatrix },
        TimeMatrix = { data.TimeMatrix },
        TimePerDistance = data.TimePerDistance,
        ClockTimes = data.ClockTimes,
        LoadNames = { data.LoadNames },
        Demands = { data.Demands.Select(column => new NumberColumn { Values = { column } }) },
        Opens = { data.Opens },
        Closes = { data.Closes },
        Service = { data.Service },
        Penalties = { data.Penalties },
        CarriedNames = { data.CarriedNames },
        Carried = { data.Carried.Select(column => new TextColumn { Values = { column } }) },
        Fleet = { data.Fleet.Select(ToMessage) },
        VehicleLimit = data.VehicleLimit,
        Objective = (ProblemMessage.Types.ObjectiveKind)data.Objective,
        AllowUnserved = data.AllowUnserved,
    };

    public static ProblemData DataOf(ProblemMessage message) => new()
    {
        Name = message.Name,
        Ids = [.. message.Ids],
        DepotCount = message.DepotCount,
        X = [.. message.X],
        Y = [.. message.Y],
        Z = [.. message.Z],
        Metric = (Metric)message.Metric,
        Rounding = (Rounding)message.Rounding,
        DistanceMatrix = [.. message.DistanceMatrix],
        TimeMatrix = [.. message.TimeMatrix],
        TimePerDistance = message.TimePerDistance,
        ClockTimes = message.ClockTimes,
        LoadNames = [.. message.LoadNames],
        Demands = [.. message.Demands.Select(column => column.Values.ToArray())],
        Opens = [.. message.Opens],
        Closes = [.. message.Closes],
        Service = [.. message.Service],
        Penalties = [.. message.Penalties],
        CarriedNames = [.. message.CarriedNames],
        Carried = [.. message.Carried.Select(column => column.Values.ToArray())],
        Fleet = [.. message.Fleet.Select(FromMessage)],
        VehicleLimit = message.VehicleLimit,
        Objective = (Objective)message.Objective,
        AllowUnserved = message.AllowUnserved,
    };

    private static VehicleTypeMessage ToMessage(VehicleType type)
    {
        var message = new VehicleTypeMessage
        {
            Name = type.Name,
            Count = type.Count,
            Capacity = { type.Capacity },
            FixedCost = type.FixedCost,
            CostPerDistance = type.CostPerDistance,
            ShiftStart = type.ShiftStart,
            ShiftEnd = type.ShiftEnd,
            MaxDuration = type.MaxDuration,
            MaxDistance = type.MaxDistance,
            Start = type.Start,
            Open = type.Open,
        };
        if (type.End is { } end)
        {
            message.End = end;
        }

        return message;
    }

    private static VehicleType FromMessage(VehicleTypeMessage message) => new()
    {
        Name = message.Name,
        Count = message.Count,
        Capacity = message.Capacity.ToArray(),
        FixedCost = message.FixedCost,
        CostPerDistance = message.CostPerDistance,
        ShiftStart = message.ShiftStart,
        ShiftEnd = message.ShiftEnd,
        MaxDuration = message.MaxDuration,
        MaxDistance = message.MaxDistance,
        Start = message.Start,
        End = message.HasEnd ? message.End : null,
        Open = message.Open,
    };
}
