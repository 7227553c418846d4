using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>When the goods for each trip of a route are ready.</summary>
internal sealed class Releases(SearchModel model)
{
    private readonly double[] release = model.Times.Release;
    private readonly int depots = model.Problem.DepotCount;
    private Leg[] legs = [];

    /// <summary>The latest release among the stops of this leg's trip.</summary>
    public double Of(int leg) => legs[leg].Release;

    /// <summary>The position at which this leg's trip starts.</summary>
    public int TripOf(int leg) => legs[leg].Trip;

    /// <summary>The travel and stays from that position until this leg begins.</summary>
    public double BusyBefore(int leg) => legs[leg].Busy;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route, Schedule.Leg[] times)
    {
        route.Reserve(ref legs);
        var (trip, busy, latest) = (0, 0.0, double.NegativeInfinity);
        for (var leg = 0; leg <= route.Count; leg++)
        {
            (legs[leg].Trip, legs[leg].Busy) = (trip, busy);
            busy += times[leg].Travel + times[leg].Stay;
            (trip, busy) = route.Places[leg + 1] < depots ? (leg + 1, 0) : (trip, busy);
        }

        for (var leg = route.Count - 1; leg >= 0; leg--)
        {
            var place = route.Places[leg + 1];
            legs[leg].Release = latest = place < depots ? double.NegativeInfinity : Math.Max(latest, release[place]);
        }

        legs[route.Count].Release = double.NegativeInfinity;
        for (var leg = 1; leg <= route.Count; leg++)
        {
            legs[leg].Release = legs[legs[leg].Trip].Release;
        }
    }

    private struct Leg
    {
        public int Trip;
        public double Busy;
        public double Release;
    }
}
