namespace SomCluster.Formats.Vroom;

/// <summary>The seconds in which something may start, both ends included.</summary>
internal readonly record struct VroomWindow(uint Start, uint End)
{
    public static VroomWindow Always { get; } = new(0, uint.MaxValue);

    public TimeWindow ToTimeWindow() => new(Start, End == uint.MaxValue ? double.PositiveInfinity : End);
}
