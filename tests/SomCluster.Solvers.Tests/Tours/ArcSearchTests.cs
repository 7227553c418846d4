using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Tests;

public class ArcSearchTests
{
    public static TheoryData<string> Kinds => TourProblems.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_descent_saves_what_it_says_and_keeps_the_ends(string kind)
    {
        var problem = TourProblems.Of(kind, 150, seed: 3);
        var legs = TourProblems.Legs(problem);
        var ring = new TourRing(legs.Places.Length);
        var search = new LinKernighan(legs, new Candidates(problem).Of(legs, Deadline.None)!, ring);
        Array.ForEach(ring.Points, search.Wake);

        var saved = search.Descend(Deadline.None);

        var order = TourRing.Order(ring.Points);
        Assert.Equal(Enumerable.Range(0, legs.Last + 1), order.Order());
        Assert.Equal((0, legs.Last), (order[0], order[^1]));
        Assert.InRange(saved, legs.Length / 2, legs.Length);
        Assert.Equal(legs.Length - saved, legs.LengthOf(order), 1e-6);
    }

    [Fact]
    public void An_exchange_reverses_the_stretch_between_two_legs_and_can_be_undone()
    {
        var ring = new TourRing(8);

        ring.Exchange(0, 1, 6, 7);
        Assert.Equal([0, 6, 5, 4, 3, 2, 1, 7], TourRing.Order(ring.Points));
        ring.Keep();
        ring.Exchange(6, 5, 3, 2);
        Assert.Equal([0, 6, 3, 4, 5, 2, 1, 7], TourRing.Order(ring.Points));
        ring.Undo();

        Assert.Equal([0, 6, 5, 4, 3, 2, 1, 7], TourRing.Order(ring.Points));
        Assert.All(ring.Points, point => Assert.Equal(point, ring.Points[ring.Positions[point]]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_trial_path_equals_a_list_with_the_same_reversals(int direction)
    {
        const int Size = 20;
        var (ring, random) = (new TourRing(Size), new Random(5));
        var path = new TrialPath(ring, 10);
        var list = Enumerable.Range(0, Size).Select(index => (7 + Size + direction * index) % Size).ToList();
        path.Open(7, direction);
        for (var reversal = 0; reversal < 10; reversal++)
        {
            var low = random.Next(Size - 1);
            var high = random.Next(low, Size - 1);
            path.Reverse(low, high);
            list.Reverse(low, high - low + 1);
        }

        Assert.Equal(list, Enumerable.Range(0, Size).Select(path.At));
        Assert.Equal(Enumerable.Range(0, Size), list.Select(path.IndexOf));
        path.Apply();
        Assert.All(list.Zip(list.Skip(1)), leg =>
            Assert.Contains(leg.Second, new[] { ring.Beside(leg.First, 1), ring.Beside(leg.First, -1) }));
    }

    [Fact]
    public void A_merge_takes_the_better_part_of_each_order()
    {
        var legs = TourProblems.Legs(Problems.At([.. Enumerable.Range(0, 9).Select(x => ((double)x, 0.0))]).Build());

        var merged = ArcMerger.Merge(legs, [0, 2, 1, 3, 4, 5, 6, 7, 8, 9], [0, 1, 2, 3, 4, 6, 5, 7, 8, 9]);

        Assert.Equal(Enumerable.Range(0, 10), merged);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_merge_is_an_order_no_longer_than_either(string kind)
    {
        var problem = TourProblems.Of(kind, 120, seed: 2);
        var legs = TourProblems.Legs(problem);
        var candidates = new Candidates(problem).Of(legs, Deadline.None)!;
        var orders = Enumerable.Range(0, 8)
            .Select(seed => new ArcSearch(legs, candidates, new Rng((ulong)seed)).Run(10, 1e9, Deadline.None))
            .ToList();

        Assert.All(orders.Zip(orders.Skip(1)), pair =>
        {
            var merged = ArcMerger.Merge(legs, pair.First, pair.Second);
            Assert.Equal(Enumerable.Range(0, legs.Last + 1), merged.Order());
            Assert.Equal((0, legs.Last), (merged[0], merged[^1]));
            Assert.InRange(legs.LengthOf(merged), 0, Math.Min(legs.LengthOf(pair.First), legs.LengthOf(pair.Second)));
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Candidates_lead_out_of_a_large_cluster(bool asMatrix)
    {
        var data = TourProblems.Scattered(199);
        var map = (data with { X = [.. data.X.Select((x, place) => place < 100 ? x : x + 1e5)] }).Build();
        var problem = asMatrix ? TourProblems.WithMatrix(data, map.Distance).Build() : map;

        var candidates = new Candidates(problem).Of(TourProblems.Legs(problem), Deadline.None)!;

        var easternmost = Enumerable.Range(0, 100).MaxBy(place => data.X[place]);
        Assert.Contains(candidates[easternmost], candidate => candidate.Point is >= 100 and < 200);
    }

    [Fact]
    public void Repair_drops_repeats_and_puts_a_missing_stop_where_the_guide_has_it()
    {
        var plan = Plan.Of([[5, 2], [2, 4]]);

        var tour = TourRepair.Complete(TourProblems.Scattered(6).Build(), plan, guide: [1, 2, 3, 6, 4, 5]);

        Assert.Equal([1, 5, 2, 3, 6, 4], tour);
    }
}
