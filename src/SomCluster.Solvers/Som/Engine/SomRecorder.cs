using SomCluster.Routing.Results;

namespace SomCluster.Solvers.Som;

/// <summary>Collects a training's telemetry and, if asked, pictures of its rings.</summary>
internal sealed class SomRecorder(bool takesPictures)
{
    private const int MostFrames = 40;
    private const int MostNeuronsInFrame = 1200;

    private readonly List<(int Epoch, SomParameters Parameters, int Restricted)> steps = new(64);
    private readonly List<RingFrame> frames = [];
    private int epochsPerFrame = 1;

    public static string[] Columns => ["x1", "x2", "alpha", "delta", "nu", "G", "restricted"];

    public RingFrame[] Frames => [.. frames];

    public void Clear()
    {
        steps.Clear();
        frames.Clear();
        epochsPerFrame = 1;
    }

    public TelemetryRow[] Rows(long replication) =>
    [
        .. steps.Select(step => new TelemetryRow(replication, step.Epoch,
        [
            step.Parameters.Fullness,
            step.Parameters.Trend,
            step.Parameters.Cooling,
            step.Parameters.BiasDecay,
            step.Parameters.BiasWeight,
            step.Parameters.Gain,
            step.Restricted,
        ])),
    ];

    public void Step(int epoch, in SomParameters parameters, int restricted) =>
        steps.Add((epoch, parameters, restricted));

    /// <summary>Takes a picture if one is due. When there are too many, every other one goes.</summary>
    public void Picture(SomEngine engine, bool last = false)
    {
        if (!takesPictures || (!last && engine.Epochs % epochsPerFrame != 0))
        {
            return;
        }

        if (frames.Count == MostFrames)
        {
            epochsPerFrame *= 2;
            frames.RemoveAll(frame => frame.Epoch % epochsPerFrame != 0);
        }

        frames.Add(Frame(engine));
    }

    private static RingFrame Frame(SomEngine engine)
    {
        var rings = engine.Rings;
        var drawn = new float[Math.Min(rings.Count, MostNeuronsInFrame / 4)][];
        var points = Math.Min(rings.Size, MostNeuronsInFrame / drawn.Length);
        for (var ring = 0; ring < drawn.Length; ring++)
        {
            drawn[ring] = new float[2 * points];
            for (var point = 0; point < points; point++)
            {
                var position = (int)((long)point * rings.Size / points);
                engine.Input.Unscale(rings.X(ring)[position], rings.Y(ring)[position]).CopyTo(drawn[ring], 2 * point);
            }
        }

        return new RingFrame(engine.Epochs, drawn);
    }
}
