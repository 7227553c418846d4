using SomCluster.Solvers.Classic;

namespace SomCluster.Solvers.Tours;

/// <summary>A first tour by greedy edge: the shortest legs first, as long as they leave paths.</summary>
internal sealed class GreedyTour(Problem problem) : ChainJoiner(problem, problem.Has(Features.OneWayDistances))
{
    protected override int Width => 6;

    public static int[] Build(Problem problem)
    {
        int[] ring = [.. new GreedyTour(problem).JoinAll().SelectMany(chain => chain)];
        var type = problem.Fleet[0];
        double Leg(int from, int to) => Math.Min(problem.Distance(from, to), Limits.Magnitude);
        double Detour(int before, int after) => Leg(type.Start, after) + Leg(before, type.EndPlace) - Leg(before, after);
        var first = Enumerable.Range(0, ring.Length).MinBy(index => Detour(ring[index == 0 ? ^1 : index - 1], ring[index]));
        return [.. ring[first..], .. ring[..first]];
    }

    protected override double Price(int from, int to) => Problem.Distance(from, to);
}
