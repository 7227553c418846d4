namespace SomCluster.Solvers.Som;

/// <summary>Upright rectangles in flat arrays.</summary>
internal sealed class Boxes(int capacity)
{
    public int Count { get; set; } = capacity;

    public AlignedArray<float> Left { get; } = new(capacity);

    public AlignedArray<float> Right { get; } = new(capacity);

    public AlignedArray<float> Bottom { get; } = new(capacity);

    public AlignedArray<float> Top { get; } = new(capacity);

    /// <summary>The squared distance of each from the point that was last measured.</summary>
    public AlignedArray<float> Gaps { get; } = new(capacity);
}
