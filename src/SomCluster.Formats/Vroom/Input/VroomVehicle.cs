namespace SomCluster.Formats.Vroom;

/// <summary>One vehicle. It has a start, an end or both.</summary>
internal sealed record VroomVehicle(ulong Id, VroomLocation? Start, VroomLocation? End)
{
    public const string UsualProfile = "car";
    public const uint UsualPerHour = 3600;

    public string Description { get; init; } = "";

    public string Profile { get; init; } = UsualProfile;

    /// <summary>The name under which tasks give it its own times.</summary>
    public string Type { get; init; } = "";

    public uint[] Capacity { get; init; } = [];

    public uint[] Skills { get; init; } = [];

    public VroomWindow Shift { get; init; } = VroomWindow.Always;

    /// <summary>In the order of their first windows.</summary>
    public VroomBreak[] Breaks { get; init; } = [];

    public uint FixedCost { get; init; }

    public uint PerHour { get; init; } = UsualPerHour;

    public uint PerTaskHour { get; init; }

    public uint PerKm { get; init; }

    public double SpeedFactor { get; init; } = 1;

    public uint? MaxTasks { get; init; }

    public uint? MaxTravelTime { get; init; }

    public uint? MaxDistance { get; init; }

    /// <summary>The route that the input gives it, from a start to an end; or nothing.</summary>
    public VroomStep[] Steps { get; init; } = [];

    public IEnumerable<VroomLocation> Ends => new[] { Start, End }.OfType<VroomLocation>();

    /// <summary>The ticks that it takes for a second of its matrix: VROOM rounds the speed factor so.</summary>
    public double Pace => Math.Round(1 / SpeedFactor * Ticks.PerSecond, MidpointRounding.AwayFromZero);

    /// <summary>
    /// Its rate for an hour of driving in an input with no time rules. There VROOM rounds the speed factor together
    /// with the rate, and not as it does for the clock.
    /// </summary>
    public double UntimedPerHour =>
        Math.Round(1 / SpeedFactor * Ticks.PerSecond * PerHour, MidpointRounding.AwayFromZero) / Pace;
}
