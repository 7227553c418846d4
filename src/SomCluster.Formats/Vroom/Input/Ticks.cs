namespace SomCluster.Formats.Vroom;

/// <summary>Hundredths of a second, in which VROOM reckons. Its input and output are in whole seconds.</summary>
internal static class Ticks
{
    public const long PerSecond = 100;

    public static long Of(long seconds) => seconds * PerSecond;

    public static long ToSeconds(long ticks) => ticks / PerSecond;
}
