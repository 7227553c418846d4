namespace SomCluster.Cluster.Wire;

/// <summary>The windows of a stop or a break, to and from Protobuf.</summary>
internal static class WindowCodec
{
    public static WindowList ToMessage(IReadOnlyList<TimeWindow> windows) => new()
    {
        Windows = { windows.Select(span => new WindowList.Types.Window { Opens = span.Opens, Closes = span.Closes }) },
    };

    public static TimeWindow[] FromMessage(WindowList message) =>
        [.. message.Windows.Select(window => new TimeWindow(window.Opens, window.Closes))];
}
