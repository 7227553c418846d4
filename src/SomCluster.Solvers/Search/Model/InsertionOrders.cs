using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The orders in which removed stops are put back: at random, largest first, farthest first, and so on.
/// </summary>
internal sealed class InsertionOrders
{
    private const int IndexBits = 6;
    private const int MostForVectors = 1 << IndexBits;

    /// <summary>
    /// A rank for each place, or null for a random order. An order stands here as often as it is wanted.
    /// </summary>
    private readonly int[]?[] orders;

    public InsertionOrders(SearchModel model)
    {
        int[] RanksBy(Func<int, double> key) => Ranks(model.Problem.PlaceCount, key);

        var largest = model.Problem.Has(Features.Capacity) ? RanksBy(place => -Size(model.Problem, place)) : null;
        var farthest = RanksBy(place => -model.FromDepot(place));
        var nearest = Array.ConvertAll(farthest, rank => farthest.Length - rank);
        orders = [null, null, null, null, largest, largest, largest, largest, farthest, farthest, nearest];
        if (model.Problem.Has(Features.TimeWindows))
        {
            var (opens, closes) = (model.Times.Opens, model.Times.Closes);
            var narrowest = RanksBy(place => closes[place] - opens[place]);
            orders = [.. orders, narrowest, narrowest, RanksBy(place => opens[place]), RanksBy(place => -closes[place])];
        }

        if (model.Problem.Has(Features.Priorities))
        {
            orders = [.. orders, .. Enumerable.Repeat(RanksBy(place => -model.Problem.Priority(place)), orders.Length / 2)];
        }
    }

    /// <summary>Sorts the stops by one of the orders, picked at random.</summary>
    public void Sort(Span<int> stops, Rng rng)
    {
        if (orders[rng.Next(orders.Length)] is not { } ranks)
        {
            rng.Shuffle(stops);
        }
        else if (stops.Length <= MostForVectors)
        {
            SortFew(stops, ranks);
        }
        else
        {
            Array.ConvertAll(stops.ToArray(), stop => ranks[stop]).AsSpan().Sort(stops);
        }
    }

    /// <summary>Puts each stop where the number of smaller keys says. This has no branch to mispredict.</summary>
    [SkipLocalsInit]
    internal static unsafe void SortFew(Span<int> stops, int[] ranks)
    {
        var keys = stackalloc int[MostForVectors + Vector256<int>.Count];
        var unsorted = stackalloc int[MostForVectors];
        Vector256.Create(int.MaxValue).Store(keys + (stops.Length & -Vector256<int>.Count));
        for (var index = 0; index < stops.Length; index++)
        {
            unsorted[index] = stops[index];
            keys[index] = (ranks[stops[index]] << IndexBits) | index;
        }

        for (var index = 0; index < stops.Length; index++)
        {
            var key = Vector256.Create(keys[index]);
            var smaller = 0;
            for (var block = 0; block < stops.Length; block += Vector256<int>.Count)
            {
                var less = Vector256.LessThan(Vector256.Load(keys + block), key);
                smaller += BitOperations.PopCount(less.ExtractMostSignificantBits());
            }

            stops[smaller] = unsorted[index];
        }
    }

    private static double Size(Problem problem, int place) =>
        problem.ShipmentAt(place)?.Amount[0] ?? Math.Max(problem.Demand(place), problem.Collection(place));

    /// <summary>Equal keys get equal ranks.</summary>
    private static int[] Ranks(int count, Func<int, double> key)
    {
        var places = Enumerable.Range(0, count).ToArray();
        var keys = Array.ConvertAll(places, place => key(place));
        Array.Sort(keys, places);
        var ranks = new int[count];
        for (var rank = 1; rank < count; rank++)
        {
            ranks[places[rank]] = keys[rank] == keys[rank - 1] ? ranks[places[rank - 1]] : rank;
        }

        return ranks;
    }
}
