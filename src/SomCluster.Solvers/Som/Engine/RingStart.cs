using System.Numerics;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>Where the rings lie before the first epoch. Each is a small circle.</summary>
internal sealed class RingStart
{
    private const float Radius = 0.05f * SomInput.MeanDistance;

    private readonly Func<SomInput, int, Rng, Vector2> centre;

    private RingStart(Func<SomInput, int, Rng, Vector2> centre) => this.centre = centre;

    /// <summary>At a random place in the stops' bounding box.</summary>
    public static RingStart Anywhere { get; } = new((input, _, rng) =>
        input.Box.Low + (input.Box.High - input.Box.Low) * new Vector2((float)rng.NextDouble(), (float)rng.NextDouble()));

    /// <summary>Around a random stop.</summary>
    public static RingStart AtStops { get; } = new((input, _, rng) => input.Points[rng.Next(input.StopCount)]);

    /// <summary>As petals that touch the depot, spread evenly around it.</summary>
    public static RingStart Petals { get; } = new((input, ring, _) =>
        input.Starts[ring] + Radius * Direction(Math.Tau * ring / input.RingCount));

    public void Place(Rings rings, SomInput input, Rng rng)
    {
        var turn = Complex.FromPolarCoordinates(1, Math.Tau / rings.Size);
        for (var ring = 0; ring < rings.Count; ring++)
        {
            var middle = centre(input, ring, rng);
            var xs = rings.X(ring);
            var ys = rings.Y(ring);

            // The first neuron of a petal lies on the depot.
            var spoke = -Complex.FromPolarCoordinates(Radius, Math.Tau * ring / rings.Count);
            for (var position = 0; position < xs.Length; position++)
            {
                (xs[position], ys[position]) = (middle.X + (float)spoke.Real, middle.Y + (float)spoke.Imaginary);
                spoke *= turn;
            }
        }

        rings.Settle();
    }

    private static Vector2 Direction(double angle) => new((float)Math.Cos(angle), (float)Math.Sin(angle));
}
