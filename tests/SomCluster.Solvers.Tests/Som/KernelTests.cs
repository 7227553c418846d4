using CsCheck;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

/// <summary>Each kernel, at each width, against a plain loop. The widths that a machine lacks are emulated.</summary>
public class KernelTests
{
    public static TheoryData<int> Widths => [16, 8, 4, 1];

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_winner_is_the_free_neuron_with_the_lowest_score(int width) => ForRandomRings(width, (rings, rng) =>
    {
        var free = Inhibit(rings, rng);
        var handicaps = Enumerable.Range(0, rings.Count)
            .Select(_ => rng.Next(4) == 0 ? Handicap.Barred : new Handicap(1 + Next(rng) / 50, Next(rng) / 5))
            .ToArray();
        var (x, y) = (Next(rng), Next(rng));
        double Score(Neuron neuron) =>
            Distance(rings, neuron, x, y) * handicaps[neuron.Ring].Factor + handicaps[neuron.Ring].Bias;

        AssertLowest(free.Where(neuron => double.IsFinite(Score(neuron))), Score, rings.Winner(handicaps, x, y));
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_nearest_free_neuron_is_found(int width) => ForRandomRings(width, (rings, rng) =>
    {
        var free = Inhibit(rings, rng);
        var (x, y, ring) = (Next(rng), Next(rng), free[rng.Next(free.Count)].Ring);
        double Score(Neuron neuron) => Distance(rings, neuron, x, y);

        AssertLowest(free, Score, rings.Nearest(x, y));
        AssertLowest(free.Where(neuron => neuron.Ring == ring), Score, rings.NearestOn(ring, x, y));
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void Updates_equal_a_plain_loop_bit_for_bit(int width) => ForRandomRings(width, (rings, rng) =>
    {
        for (var step = 0; step < 4; step++)
        {
            var reach = rng.Next(rings.Size);
            rings.Neighbourhood.Set(rng.NextDouble(), rng.NextDouble() * rings.Size, rng.Next(2) * 0.3, reach);
            var (winner, x, y) = (new Neuron(rng.Next(rings.Count), rng.Next(rings.Size)), Next(rng), Next(rng));
            var each = Enumerable.Range(0, rings.Count);
            float[] xs = [.. each.SelectMany(ring => Moved(rings, rings.X(ring), ring, winner, x))];
            float[] ys = [.. each.SelectMany(ring => Moved(rings, rings.Y(ring), ring, winner, y))];

            rings.Update(winner, x, y);

            Assert.True(xs.SequenceEqual(All(rings).Select(neuron => rings.X(neuron.Ring)[neuron.Position])));
            Assert.True(ys.SequenceEqual(All(rings).Select(neuron => rings.Y(neuron.Ring)[neuron.Position])));

            // The index of a large map must have followed the move.
            AssertLowest(All(rings), neuron => Distance(rings, neuron, x, y), rings.Nearest(x, y));
        }
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_least_value_is_found(int width) => ForSeeds(rng =>
    {
        float[] values = [.. Enumerable.Range(0, 1 + rng.Next(70)).Select(_ => Next(rng) - 50)];

        Assert.Equal(values.Min(), KernelsOf(width).Least(values));
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_fitted_box_is_the_smallest_around_its_neurons(int width) => ForRandomRings(width, (rings, rng) =>
    {
        var (boxes, count) = (new Boxes(2), 1 + rng.Next(rings.Size));
        var (xs, ys) = (rings.X(0)[..count].ToArray(), rings.Y(0)[..count].ToArray());

        KernelsOf(width).Fit(boxes, 1, rings.Neurons, 0, count);

        Assert.Equal([xs.Min(), xs.Max()], [boxes.Left[1], boxes.Right[1]]);
        Assert.Equal([ys.Min(), ys.Max()], [boxes.Bottom[1], boxes.Top[1]]);
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void Boxes_never_change_a_winner_even_among_near_ties(int width) => ForSeeds(rng =>
    {
        var (kernels, count) = (KernelsOf(width), Math.Min(RingKernels.MostBoxedRings, 8 + rng.Next(70)));
        var rings = new Rings(kernels);
        float OnGrid() => 20 + rng.Next(8) + 1e-4f * rng.Next(4);
        rings.Reset(count, Rings.MostWithoutIndex / count, closed: true);
        for (var ring = 0; ring < count; ring++)
        {
            rings.X(ring).Fill(OnGrid());
            rings.Y(ring).Fill(OnGrid());
        }

        rings.Settle();
        rings.Neighbourhood.Set(0.6, 3, 0.3, 4);
        var handicaps = Enumerable.Range(0, count)
            .Select(_ => rng.Next(4) == 0 ? Handicap.Barred : new Handicap(1, rng.Next(2)))
            .ToArray();
        for (var step = 0; step < 30; step++)
        {
            var (x, y) = (OnGrid(), OnGrid());
            var nearest = rings.Neurons.NeuronOf(kernels.Nearest(rings.Neurons, 0, count * rings.Neurons.Stride, x, y));

            Assert.Equal(kernels.Winner(rings.Neurons, handicaps, x, y), rings.Winner(handicaps, x, y, rng.Next(count)));
            Assert.Equal(nearest, rings.Nearest(x, y, rng.Next(count)));

            rings.Take(nearest);
            rings.Update(nearest, x, y);
        }
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_gap_is_the_squared_distance_to_a_box(int width) => ForSeeds(rng =>
    {
        var (boxes, x, y) = (new Boxes(1 + rng.Next(40)), Next(rng), Next(rng));
        var expected = new float[boxes.Count];
        for (var box = 0; box < boxes.Count; box++)
        {
            boxes.Right[box] = (boxes.Left[box] = Next(rng)) + Next(rng);
            boxes.Top[box] = (boxes.Bottom[box] = Next(rng)) + Next(rng);
            var dx = Math.Clamp(x, boxes.Left[box], boxes.Right[box]) - x;
            var dy = Math.Clamp(y, boxes.Bottom[box], boxes.Top[box]) - y;
            expected[box] = dx * dx + dy * dy;
        }

        KernelsOf(width).MeasureGaps(boxes, x, y);

        Assert.Equal(expected, boxes.Gaps.Slice(0, boxes.Count).ToArray());
    });

    [Fact]
    public void A_rings_length_is_the_sum_of_its_links() => ForRandomRings(RingKernels.Widest.Width, (rings, _) =>
    {
        var links = Enumerable.Range(0, rings.Closed ? rings.Size : rings.Size - 1).Sum(at =>
            Distance(rings, new Neuron(0, (at + 1) % rings.Size), rings.X(0)[at], rings.Y(0)[at]));

        Assert.Equal(links, rings.Length(0), 1e-4 * links);
    });

    /// <summary>Seeds from CsCheck's generator, the same in every run.</summary>
    private static void ForSeeds(Action<Rng> test)
    {
        var seeds = new PCG(1, 2);
        for (var sample = 0; sample < 120; sample++)
        {
            test(new Rng(seeds.Next64()));
        }
    }

    /// <summary>Rings that wander at random. One map in eight is large enough for the spatial index.</summary>
    private static void ForRandomRings(int width, Action<Rings, Rng> test)
    {
        var rings = new Rings(KernelsOf(width));
        ForSeeds(rng =>
        {
            var count = 1 + rng.Next(12);
            var size = 3 + rng.Next(70) + (rng.Next(8) == 0 ? Rings.MostWithoutIndex / count : 0);
            rings.Reset(count, size, closed: rng.Next(2) == 0);
            var (x, y) = (Next(rng), Next(rng));
            foreach (var (ring, position) in All(rings))
            {
                (x, y) = (0.9f * x + 0.1f * Next(rng), 0.9f * y + 0.1f * Next(rng));
                (rings.X(ring)[position], rings.Y(ring)[position]) = (x, y);
            }

            rings.Settle();
            test(rings, rng);
        });
    }

    private static float[] Moved(Rings rings, Span<float> old, int ring, Neuron winner, float stop)
    {
        var (moved, size, weights) = (old.ToArray(), old.Length, rings.Neighbourhood);
        for (var at = 0; at < size && ring == winner.Ring; at++)
        {
            var apart = Math.Abs(at - winner.Position);
            apart = rings.Closed ? Math.Min(apart, size - apart) : apart;
            if (apart <= weights.Reach)
            {
                var before = old[rings.Closed ? (at + size - 1) % size : Math.Max(at - 1, 0)];
                var after = old[rings.Closed ? (at + 1) % size : Math.Min(at + 1, size - 1)];
                var bend = before + after - 2 * old[at];
                moved[at] += weights.Pull[size + apart] * (stop - old[at]) + weights.Tension[size + apart] * bend;
            }
        }

        return moved;
    }

    /// <summary>A key gives up the last bits of its distance, so scores that close count as a tie.</summary>
    private static void AssertLowest(IEnumerable<Neuron> allowed, Func<Neuron, double> score, Neuron found)
    {
        var candidates = allowed.ToList();
        Assert.Equal(candidates.Count > 0, found.Exists);
        if (found.Exists)
        {
            Assert.Contains(found, candidates);
            Assert.InRange(score(found), 0, candidates.Min(score) * 1.0003);
        }
    }

    /// <summary>Inhibits some neurons, never the first, and lists the others.</summary>
    private static List<Neuron> Inhibit(Rings rings, Rng rng)
    {
        var share = rng.NextDouble();
        var taken = All(rings).Skip(1).Where(_ => rng.NextDouble() < share).ToList();
        taken.ForEach(rings.Take);
        return [.. All(rings).Except(taken)];
    }

    private static IEnumerable<Neuron> All(Rings rings) =>
        Enumerable.Range(0, rings.Count * rings.Size).Select(index => new Neuron(index / rings.Size, index % rings.Size));

    private static double Distance(Rings rings, Neuron neuron, double x, double y) =>
        double.Hypot(rings.X(neuron.Ring)[neuron.Position] - x, rings.Y(neuron.Ring)[neuron.Position] - y);

    private static float Next(Rng rng) => (float)(100 * rng.NextDouble());

    private static RingKernels KernelsOf(int width) => RingKernels.All.Single(kernels => kernels.Width == width);
}
