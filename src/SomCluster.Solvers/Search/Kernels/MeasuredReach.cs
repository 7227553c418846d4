using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Legs measured one by one, for routes too long to have a table.</summary>
internal readonly struct MeasuredReach(int stop) : IReach<MeasuredReach>
{
    public int Step => Vector256<float>.Count;

    public static MeasuredReach Of(LegTable table, int stop) => new(stop);

    public (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg) =>
        (Measure(route, leg, inward: true), Measure(route, leg + 1, inward: false));

    private Vector256<float> Measure(SearchRoute route, int position, bool inward)
    {
        Span<float> legs = stackalloc float[Vector256<float>.Count];
        for (var lane = 0; lane < legs.Length; lane++)
        {
            var place = route.Places[position + lane];
            legs[lane] = inward ? route.Table[place, stop] : route.Table[stop, place];
        }

        return Vector256.Create<float>(legs);
    }
}
