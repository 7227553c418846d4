using System.Security.Cryptography;
using Google.Protobuf;

namespace SomCluster.Cluster.Wire;

/// <summary>A problem to and from Protobuf. Equal problems give equal bytes, and so one hash.</summary>
internal static class ProblemCodec
{
    private static readonly ProblemData Defaults = new() { Ids = [] };

    /// <exception cref="InputException">Its matrices are more than a message can hold.</exception>
    public static byte[] Encode(Problem problem) => ToMessage(problem).ToByteArray();

    public static Problem Decode(ReadOnlySpan<byte> bytes) => FromMessage(ProblemMessage.Parser.ParseFrom(bytes));

    /// <summary>The name that nodes know an encoded problem by: its SHA-256 in hexadecimal.</summary>
    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static ProblemMessage ToMessage(Problem problem) => ToMessage(problem.Data);

    public static Problem FromMessage(ProblemMessage message) => new(DataOf(message));

    public static ProblemMessage ToMessage(ProblemData data)
    {
        var matrices = new MatrixList(data.DistanceMatrix, data.TimeMatrix, []);
        ProfileMessage[] profiles = [.. data.Profiles.Select(matrices.ToMessage)];
        matrices.CheckSize();
        var message = new ProblemMessage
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
            Profiles = { profiles },
            ProfileMatrices = { matrices.OfProfiles.Select(Column) },
            ClockTimes = data.ClockTimes,
            LoadNames = { data.LoadNames },
            Demands = { data.Demands.Select(Column) },
            Collections = { data.Collections.Select(Column) },
            Backhauls = (ProblemMessage.Types.BackhaulsKind)data.Backhauls,
            Shipments = { data.Shipments.Select(ToMessage) },
            Opens = { data.Opens },
            Closes = { data.Closes },
            Service = { data.Service },
            Windows = { data.Windows.Select(WindowCodec.ToMessage) },
            Setup = { data.Setup },
            Sites = { data.Sites },
            CategoryTimes = { data.CategoryTimes.Select(ToMessage) },
            Release = { data.Release },
            Skills = { data.Skills.Select(Column) },
            Pins = { data.Pins.Select(types => new IndexList { Values = { types } }) },
            Priorities = { data.Priorities },
            Penalties = { data.Penalties },
            CarriedNames = { data.CarriedNames },
            Carried = { data.Carried.Select(Column) },
            Fleet = { data.Fleet.Select(VehicleTypeCodec.ToMessage) },
            VehicleLimit = data.VehicleLimit,
            Objective = (ProblemMessage.Types.ObjectiveKind)data.Objective,
            AllowUnserved = data.AllowUnserved,
            Warnings = { data.Warnings },
        };
        if (data.Hour != Defaults.Hour)
        {
            message.Hour = data.Hour;
        }

        if (BitConverter.DoubleToInt64Bits(data.Margin) != 0)
        {
            message.Margin = data.Margin;
        }

        return message;
    }

    public static ProblemData DataOf(ProblemMessage message)
    {
        var matrices = new MatrixList(
            [.. message.DistanceMatrix], [.. message.TimeMatrix], message.ProfileMatrices.Select(Values));
        return new()
        {
            Name = message.Name,
            Ids = [.. message.Ids],
            DepotCount = message.DepotCount,
            X = [.. message.X],
            Y = [.. message.Y],
            Z = [.. message.Z],
            Metric = (Metric)message.Metric,
            Rounding = (Rounding)message.Rounding,
            DistanceMatrix = matrices.Distances,
            TimeMatrix = matrices.Times,
            TimePerDistance = message.TimePerDistance,
            Profiles = [.. message.Profiles.Select(matrices.FromMessage)],
            Margin = message.Margin,
            Hour = message.HasHour ? message.Hour : Defaults.Hour,
            ClockTimes = message.ClockTimes,
            LoadNames = [.. message.LoadNames],
            Demands = [.. message.Demands.Select(Values)],
            Collections = [.. message.Collections.Select(Values)],
            Backhauls = (Backhauls)message.Backhauls,
            Shipments = [.. message.Shipments.Select(FromMessage)],
            Opens = [.. message.Opens],
            Closes = [.. message.Closes],
            Service = [.. message.Service],
            Windows = [.. message.Windows.Select(WindowCodec.FromMessage)],
            Setup = [.. message.Setup],
            Sites = [.. message.Sites],
            CategoryTimes = [.. message.CategoryTimes.Select(FromMessage)],
            Release = [.. message.Release],
            Skills = [.. message.Skills.Select(Values)],
            Pins = [.. message.Pins.Select(types => types.Values.ToArray())],
            Priorities = [.. message.Priorities],
            Penalties = [.. message.Penalties],
            CarriedNames = [.. message.CarriedNames],
            Carried = [.. message.Carried.Select(Values)],
            Fleet = [.. message.Fleet.Select(VehicleTypeCodec.FromMessage)],
            VehicleLimit = message.VehicleLimit,
            Objective = (Objective)message.Objective,
            AllowUnserved = message.AllowUnserved,
            Warnings = [.. message.Warnings],
        };
    }

    private static NumberColumn Column(double[] values) => new() { Values = { values } };

    private static TextColumn Column(string[] values) => new() { Values = { values } };

    private static double[] Values(NumberColumn column) => [.. column.Values];

    private static string[] Values(TextColumn column) => [.. column.Values];

    private static ShipmentMessage ToMessage(Shipment shipment) => new()
    {
        Id = shipment.Id,
        Pickup = shipment.Pickup,
        Delivery = shipment.Delivery,
        Amount = { shipment.Amount },
    };

    private static Shipment FromMessage(ShipmentMessage message) =>
        new(message.Id, message.Pickup, message.Delivery, [.. message.Amount]);

    private static CategoryTimesMessage ToMessage(CategoryTimes times) =>
        new() { Category = times.Category, Service = { times.Service }, Setup = { times.Setup } };

    private static CategoryTimes FromMessage(CategoryTimesMessage message) =>
        new(message.Category, [.. message.Service], [.. message.Setup]);
}
