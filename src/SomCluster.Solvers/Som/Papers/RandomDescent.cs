using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>
/// Tinarut and Leksakul's local search on one tour: a random 2-opt, relocation or exchange between two random places
/// is kept if it shortens the tour, until so many tries in a row have failed.
/// </summary>
internal sealed class RandomDescent(Problem problem, int tries)
{
    private const int MostPlacesInTable = 1000;
    private const int TriesBetweenClockReadings = 4096;

    private readonly int places = problem.PlaceCount;

    private readonly double[] table = problem.PlaceCount > MostPlacesInTable
        ? []
        : [.. from one in Enumerable.Range(0, problem.PlaceCount)
              from other in Enumerable.Range(0, problem.PlaceCount)
              select problem.Distance(one, other)];

    public Plan Improve(Plan plan, Rng rng, Deadline deadline)
    {
        var depot = problem.Fleet[0].Start;
        int[] path = [depot, .. plan.Routes[0].Stops, depot];
        var stops = path.Length - 2;
        for (var (tried, failed) = (0L, 0); stops > 2 && failed < tries; tried++)
        {
            if (tried % TriesBetweenClockReadings == 0 && deadline.Passed)
            {
                break;
            }

            var (one, other) = (rng.Next(stops), rng.Next(stops - 1));
            other += other >= one ? 1 : 0;
            var stretch = path.AsSpan(Math.Min(one, other), Math.Abs(one - other) + 3);

            // Between neighbours, all three moves are the same.
            var move = stretch.Length == 4 ? 0 : rng.Next(6);
            var kept = move < 2 ? TryReverse(stretch)
                : move < 4 ? TryExchange(stretch)
                : move == 4 ? TryFirstToLast(stretch)
                : TryLastToFirst(stretch);
            failed = kept ? 0 : failed + 1;
        }

        return Plan.Of([path[1..^1]]);
    }

    private static bool Shorter(double added, double removed) => added < removed * (1 - 1e-12);

    // Each move is given the stops from i to j, with the place before them and the place after.
    private bool TryReverse(Span<int> at)
    {
        if (!Shorter(Leg(at[0], at[^2]) + Leg(at[1], at[^1]), Leg(at[0], at[1]) + Leg(at[^2], at[^1])))
        {
            return false;
        }

        at[1..^1].Reverse();
        return true;
    }

    private bool TryExchange(Span<int> at)
    {
        var added = Via(at[0], at[^2], at[2]) + Via(at[^3], at[1], at[^1]);
        if (!Shorter(added, Via(at[0], at[1], at[2]) + Via(at[^3], at[^2], at[^1])))
        {
            return false;
        }

        (at[1], at[^2]) = (at[^2], at[1]);
        return true;
    }

    private bool TryFirstToLast(Span<int> at)
    {
        var stop = at[1];
        if (!Shorter(Leg(at[0], at[2]) + Via(at[^2], stop, at[^1]), Via(at[0], stop, at[2]) + Leg(at[^2], at[^1])))
        {
            return false;
        }

        at[2..^1].CopyTo(at[1..]);
        at[^2] = stop;
        return true;
    }

    private bool TryLastToFirst(Span<int> at)
    {
        var stop = at[^2];
        if (!Shorter(Via(at[0], stop, at[1]) + Leg(at[^3], at[^1]), Leg(at[0], at[1]) + Via(at[^3], stop, at[^1])))
        {
            return false;
        }

        at[1..^2].CopyTo(at[2..]);
        at[1] = stop;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Via(int from, int stop, int to) => Leg(from, stop) + Leg(stop, to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Leg(int from, int to) => table.Length > 0 ? table[from * places + to] : problem.Distance(from, to);
}
