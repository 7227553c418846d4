using System.Numerics;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary>
/// Durbin and Willshaw's elastic net with a ring for each vehicle, all tied to the depot (Vakhutinsky and Golden).
/// Stops pull the neurons within reach, neighbours on a ring pull each other, and the reach shrinks.
/// </summary>
internal sealed class ElasticNet : IReplicator
{
    private const double LastReach = 0.004;
    private const double CloseEnough = 0.005;
    private const int EpochsPerFrame = 20;

    /// <summary>A pull weaker than e to the minus this, beside the pull on the nearest neuron, is left out.</summary>
    private const float FaintestFalloff = 7;

    private readonly Problem problem;
    private readonly SolveOptions options;
    private readonly int ringCount;
    private readonly int ringSize;

    // Points are relative to the depot, in units of the longer side of the map. A ring's first neuron is the depot.
    private readonly double side;
    private readonly Vector2[] stops;
    private readonly Vector2[] neurons;
    private readonly Vector2[] pulls;
    private readonly float[] weights;
    private readonly List<int> reached = [];

    public ElasticNet(Problem problem, SolveOptions options)
    {
        (this.problem, this.options) = (problem, options);
        var (x, y) = problem.Plane;
        side = Math.Max(1e-300, Math.Max(x.Max() - x.Min(), y.Max() - y.Min()));
        stops = [.. problem.Stops.Select(stop => new Vector2(Scaled(x, stop), Scaled(y, stop)))];
        ringCount = Math.Clamp(stops.Length, 1, problem.MaxVehicles);
        ringSize = 2 + (int)Math.Ceiling(2.5 * stops.Length / ringCount);
        neurons = new Vector2[ringCount * ringSize];
        pulls = new Vector2[neurons.Length];
        weights = new float[neurons.Length];
    }

    public Replication Run(long number, Rng rng, Deadline deadline)
    {
        var (pull, tension) = (ElasticNetMethod.Pull.In(options), ElasticNetMethod.Tension.In(options));
        var steps = ElasticNetMethod.Steps.In(options);

        // From a half upward the neighbours' pull overshoots, and the rings fly apart until K has shrunk.
        var mostTension = AsPrinted.In(options) ? double.PositiveInfinity : 0.4;
        var rows = new List<TelemetryRow>();
        var frames = new List<RingFrame>();
        var gap = double.PositiveInfinity;
        Start(rng);
        for (var reach = ElasticNetMethod.FirstReach(options); reach > LastReach && gap > CloseEnough; reach *= 0.99)
        {
            for (var step = 0; step < steps && !deadline.Passed; step++)
            {
                gap = Attract((float)reach);
                Move((float)pull, (float)Math.Min(mostTension, tension * reach));
            }

            if (deadline.Passed)
            {
                break;
            }

            if (options.RecordRings && rows.Count % EpochsPerFrame == 0)
            {
                frames.Add(Frame(rows.Count + 1));
            }

            rows.Add(new TelemetryRow(number, rows.Count + 1, [reach, gap]));
        }

        return new Replication(ReadPlan())
        {
            Epochs = rows.Count,
            Telemetry = [.. rows],
            Rings = options.RecordRings ? [.. frames, Frame(rows.Count + 1)] : [],
        };
    }

    private float Scaled(double[] axis, int stop) => (float)((axis[stop] - axis[0]) / side);

    /// <summary>Small circles that touch the depot, like petals.</summary>
    private void Start(Rng rng)
    {
        static Vector2 Towards(double turns) => new((float)double.CosPi(2 * turns), (float)double.SinPi(2 * turns));
        var offset = rng.NextDouble();
        for (var neuron = 0; neuron < neurons.Length; neuron++)
        {
            var (ring, order) = Math.DivRem(neuron, ringSize);
            var heading = offset + (double)ring / ringCount;
            neurons[neuron] = 0.05f * (Towards(heading) - Towards(heading + (double)order / ringSize));
        }
    }

    /// <summary>Shares out each stop's pull, and gives the largest gap between a stop and its nearest neuron.</summary>
    private double Attract(float reach)
    {
        Array.Clear(pulls);
        var (widest, sharpness) = (0f, 1 / (2 * reach * reach));
        foreach (var stop in stops)
        {
            var (least, sum) = (weights[Nearest(stop)], 0f);
            var farthest = least + FaintestFalloff / sharpness;
            reached.Clear();
            for (var neuron = 0; neuron < weights.Length; neuron++)
            {
                if (weights[neuron] <= farthest)
                {
                    sum += weights[neuron] = MathF.Exp((least - weights[neuron]) * sharpness);
                    reached.Add(neuron);
                }
            }

            foreach (var neuron in reached)
            {
                pulls[neuron] += weights[neuron] / sum * (stop - neurons[neuron]);
            }

            widest = Math.Max(widest, least);
        }

        return Math.Sqrt(widest);
    }

    /// <summary>The neuron nearest a point. It leaves every neuron's squared distance in the weights.</summary>
    private int Nearest(Vector2 point)
    {
        var (nearest, least) = (0, float.PositiveInfinity);
        for (var neuron = 0; neuron < neurons.Length; neuron++)
        {
            var gap = point - neurons[neuron];
            var squared = weights[neuron] = gap.X * gap.X + gap.Y * gap.Y;
            if (squared < least)
            {
                (nearest, least) = (neuron, squared);
            }
        }

        return nearest;
    }

    private void Move(float pull, float tension)
    {
        var previous = Vector2.Zero;
        for (var neuron = 0; neuron < neurons.Length; neuron++)
        {
            var here = neurons[neuron];
            if (neuron % ringSize > 0)
            {
                var moved = here + pull * pulls[neuron] + tension * (previous + After(neuron) - 2 * here);
                neurons[neuron] = Vector2.Clamp(moved, -Vector2.One, Vector2.One);
            }

            previous = here;
        }
    }

    private Vector2 After(int neuron) => (neuron + 1) % ringSize == 0 ? Vector2.Zero : neurons[neuron + 1];

    /// <summary>Each stop takes its nearest neuron. Stops that share one go in the ring's direction there.</summary>
    private Plan ReadPlan() => Plan.Of(problem.Stops
        .Zip(stops, (stop, point) => (Stop: stop, Point: point, Neuron: Nearest(point)))
        .OrderBy(match => match.Neuron)
        .ThenBy(match => Vector2.Dot(match.Point, After(match.Neuron) - neurons[match.Neuron]))
        .GroupBy(match => match.Neuron / ringSize, match => match.Stop)
        .Select(ring => ring.ToArray()));

    private RingFrame Frame(int epoch)
    {
        float[] Flat(Vector2[] ring) => [.. ring.SelectMany(at => new[] { at.X * (float)side, at.Y * (float)side })];
        return new RingFrame(epoch, [.. neurons.Chunk(ringSize).Select(Flat)]);
    }
}
