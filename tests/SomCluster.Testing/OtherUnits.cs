namespace SomCluster.Testing;

/// <summary>Restates a problem with very small or very large numbers.</summary>
/// <param name="Length">The factor on distances and costs.</param>
/// <param name="Time">The factor on times.</param>
/// <param name="Load">The factor on loads.</param>
/// <param name="Epoch">What is added to each reading of the clock, as in Unix time.</param>
/// <param name="Tare">What is added to each load, so that a unit is a tiny part of it.</param>
internal sealed record OtherUnits(double Length, double Time, double Load, double Epoch, double Tare)
{
    public static OtherUnits Draw(Random random)
    {
        double OneOf(params double[] values) => values[random.Next(values.Length)];
        var (time, load) = (OneOf(0.001, 0.1, 1, 1, 1, 60, 1e6), OneOf(0.001, 0.1, 1, 1, 1, 1e8));
        return new OtherUnits(
            OneOf(0.001, 0.1, 1, 1, 1000, 1e7), time, load, time < 1 ? 0 : OneOf(0, 1e9), load == 1
                ? OneOf(0, 0, 1e9) : 0);
    }

    public ProblemData Convert(ProblemData data) => data with
    {
        X = Times(Length, data.X),
        Y = Times(Length, data.Y),
        Rounding = Length < 1 ? Rounding.None : data.Rounding,
        DistanceMatrix = Times(Length, data.DistanceMatrix),
        TimeMatrix = Times(Time, data.TimeMatrix),
        TimePerDistance = data.TimePerDistance * Time / Length,
        Hour = data.Hour * Time,
        Profiles = [.. data.Profiles.Select(profile => profile with
        {
            DistanceMatrix = Times(Length, profile.DistanceMatrix),
            TimeMatrix = Times(Time, profile.TimeMatrix),
            CostMatrix = Times(Length, profile.CostMatrix),
        })],
        Demands = [.. data.Demands.Select(Loads)],
        Collections = [.. data.Collections.Select(Loads)],
        Shipments = [.. data.Shipments.Select(shipment => shipment with { Amount = Loads(shipment.Amount) })],
        Opens = [.. data.Opens.Select(Clock)],
        Closes = [.. data.Closes.Select(Clock)],
        Windows = [.. data.Windows.Select(Windows)],
        Release = [.. data.Release.Select(time => time > 0 ? Clock(time) : 0)],
        Service = Times(Time, data.Service),
        Setup = Times(Time, data.Setup),
        CategoryTimes = [.. data.CategoryTimes.Select(
            own => own with { Service = Times(Time, own.Service), Setup = Times(Time, own.Setup) })],
        Penalties = Times(Length, data.Penalties),
        Fleet = [.. data.Fleet.Select(Convert)],
    };

    private static double[] Times(double factor, double[] values) => [.. values.Select(value => value * factor)];

    private VehicleType Convert(VehicleType type) => type with
    {
        Capacity = Rooms(type.Capacity),
        FixedCost = type.FixedCost * Length,
        CostPerDrivingHour = type.CostPerDrivingHour * Length,
        CostPerServiceHour = type.CostPerServiceHour * Length,
        CostPerHour = type.CostPerHour * Length,
        ShiftStart = Clock(type.ShiftStart),
        ShiftEnd = Clock(type.ShiftEnd),
        MaxDuration = type.MaxDuration * Time,
        MaxDrivingTime = type.MaxDrivingTime * Time,
        MaxDistance = type.MaxDistance * Length,
        ReloadTime = type.ReloadTime * Time,
        Breaks = [.. type.Breaks.Select(rest => rest with
        {
            Duration = rest.Duration * Time,
            Windows = Windows(rest.Windows),
            MaxLoad = Rooms(rest.MaxLoad),
        })],
    };

    private double Clock(double time) => Epoch + time * Time;

    private TimeWindow[] Windows(IEnumerable<TimeWindow> windows) =>
        [.. windows.Select(window => new TimeWindow(Clock(window.Opens), Clock(window.Closes)))];

    private double[] Loads(double[] loads) => [.. loads.Select(load => load > 0 ? Tare + load * Load : 0)];

    /// <summary>Each limit has room for the tare of as many loads as it takes on average.</summary>
    private double[] Rooms(IEnumerable<double> limits) =>
        [.. limits.Select(limit => Math.Floor(limit / 5) * Tare + limit * Load)];
}
