using BenchmarkDotNet.Attributes;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Som;

namespace SomCluster.Benchmarks;

/// <summary>The SOM's kernels for one stop, on a half-trained map of 17 rings and 199 stops, the size of CMT5.</summary>
public class KernelBenchmarks
{
    private const int Stops = 199;
    private const int RingCount = 17;

    private readonly Handicap[] handicaps =
        [.. Enumerable.Range(0, RingCount).Select(ring => new Handicap(1, 0.1f * ring))];

    private SomEngine engine;
    private Neuron[] winners;

    /// <summary>The widths that this machine accelerates, and the scalar code.</summary>
    public static IEnumerable<int> Widths =>
        RingKernels.All.Select(kernels => kernels.Width).Where(width => width <= RingKernels.Widest.Width).Order();

    [ParamsSource(nameof(Widths))]
    public int Floats { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var rng = new Rng(1);
        var places = Enumerable.Range(0, Stops + 1).ToArray();
        var problem = new Problem(new ProblemData
        {
            Ids = [.. places.Select(place => $"{place}")],
            X = [.. places.Select(_ => rng.NextDouble())],
            Y = [.. places.Select(_ => rng.NextDouble())],
        });
        var recipe = SomRecipes.Updated with { Schedule = new SomSchedule { MostEpochs = 40 } };
        engine = new SomEngine(problem, RingKernels.All.Single(kernels => kernels.Width == Floats));
        engine.Train(TrainingSet.Of(problem, places.AsSpan(1), new int[RingCount]), recipe, rng, Deadline.None);
        engine.Rings.Neurons.FreeAll();
        winners = [.. engine.Input.Points.Take(Stops).Select(point => engine.Rings.Nearest(point.X, point.Y))];
    }

    [Benchmark(OperationsPerInvoke = Stops)]
    public int Winner()
    {
        var sum = 0;
        foreach (var point in engine.Input.Points.AsSpan(0, Stops))
        {
            sum += engine.Rings.Winner(handicaps, point.X, point.Y).Position;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Stops)]
    public int Nearest()
    {
        var sum = 0;
        foreach (var point in engine.Input.Points.AsSpan(0, Stops))
        {
            sum += engine.Rings.Nearest(point.X, point.Y).Position;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Stops)]
    public void Update()
    {
        for (var stop = 0; stop < Stops; stop++)
        {
            engine.Rings.Update(winners[stop], engine.Input.Points[stop].X, engine.Input.Points[stop].Y);
        }
    }
}
