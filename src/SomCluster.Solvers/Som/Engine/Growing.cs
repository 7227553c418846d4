namespace SomCluster.Solvers.Som;

/// <summary>Buffers that are kept from one training to the next.</summary>
internal static class Growing
{
    /// <summary>The buffer if it is long enough, or else a new one with room to spare.</summary>
    public static T[] AtLeast<T>(this T[] buffer, int length) =>
        buffer.Length >= length ? buffer : new T[length + length / 2];
}
