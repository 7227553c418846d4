namespace SomCluster.Cluster.Wire;

/// <summary>A vehicle type to and from Protobuf.</summary>
internal static class VehicleTypeCodec
{
    private static readonly VehicleType Defaults = new();

    public static VehicleTypeMessage ToMessage(VehicleType type)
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
            OpenStart = type.OpenStart,
            Skills = { type.Skills },
            Breaks = { type.Breaks.Select(ToMessage) },
            MaxReloads = type.MaxReloads,
            ReloadDepots = { type.ReloadDepots },
            Profile = type.Profile,
            Category = type.Category,
        };
        if (type.End is { } end)
        {
            message.End = end;
        }

        if (type.MaxStops != Defaults.MaxStops)
        {
            message.MaxStops = type.MaxStops;
        }

        UnlessDefault(of => of.MaxDrivingTime, value => message.MaxDrivingTime = value);
        UnlessDefault(of => of.CostPerDrivingHour, value => message.CostPerDrivingHour = value);
        UnlessDefault(of => of.CostPerServiceHour, value => message.CostPerServiceHour = value);
        UnlessDefault(of => of.CostPerHour, value => message.CostPerHour = value);
        UnlessDefault(of => of.ReloadTime, value => message.ReloadTime = value);
        UnlessDefault(of => of.SpeedFactor, value => message.SpeedFactor = value);
        return message;

        void UnlessDefault(Func<VehicleType, double> field, Action<double> write)
        {
            if (BitConverter.DoubleToInt64Bits(field(type)) != BitConverter.DoubleToInt64Bits(field(Defaults)))
            {
                write(field(type));
            }
        }
    }

    public static VehicleType FromMessage(VehicleTypeMessage message) => new()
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
        OpenStart = message.OpenStart,
        MaxStops = message.HasMaxStops ? message.MaxStops : Defaults.MaxStops,
        MaxDrivingTime = message.HasMaxDrivingTime ? message.MaxDrivingTime : Defaults.MaxDrivingTime,
        CostPerDrivingHour = message.CostPerDrivingHour,
        CostPerServiceHour = message.CostPerServiceHour,
        CostPerHour = message.CostPerHour,
        Skills = message.Skills.ToArray(),
        Breaks = message.Breaks.Select(FromMessage).ToArray(),
        MaxReloads = message.MaxReloads,
        ReloadTime = message.ReloadTime,
        ReloadDepots = message.ReloadDepots.ToArray(),
        Profile = message.Profile,
        SpeedFactor = message.HasSpeedFactor ? message.SpeedFactor : Defaults.SpeedFactor,
        Category = message.Category,
    };

    private static BreakMessage ToMessage(DriverBreak rest) => new()
    {
        Name = rest.Name,
        Duration = rest.Duration,
        Windows = WindowCodec.ToMessage(rest.Windows),
        MaxLoad = { rest.MaxLoad },
    };

    private static DriverBreak FromMessage(BreakMessage message) => new()
    {
        Name = message.Name,
        Duration = message.Duration,
        Windows = WindowCodec.FromMessage(message.Windows),
        MaxLoad = message.MaxLoad.ToArray(),
    };
}
