using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// A route's distance, time at the wheel, work at stops and busy time, in full precision, as the four lanes of a
/// vector. Where nothing makes a vehicle wait, its busy time is its duration.
/// </summary>
internal sealed class RouteTotals(SearchModel model)
{
    /// <summary>The share of a limit by which a bound in single precision errs on the safe side.</summary>
    private const double Generous = 1e-4;

    private readonly Terms[] terms = model.Shared(model => Array.ConvertAll(model.Vehicles, one => new Terms(model, one)));
    private Vector256<double>[] legs = [];
    private Vector256<double> total;
    private float longestDetour;
    private double spareTime;

    public bool AreWithinLimits { get; private set; }

    public double Cost { get; private set; }

    /// <summary>Whether the vehicle has a limit or a cost that only these totals keep.</summary>
    public static bool Matter(Problem problem, Vehicle vehicle) =>
        double.IsFinite(Math.Min(vehicle.Type.MaxDistance, vehicle.Type.MaxDrivingTime))
        || vehicle.Clock.ServiceRate > 0
        || (!VehicleClock.MayWait(problem) && vehicle.Clock.MindsDuration);

    public void CopyFrom(RouteTotals other, SearchRoute route) => route.Copy(other.legs, ref legs);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route, Splice splice)
    {
        var (own, places) = (terms[route.Vehicle.Index], route.Places);
        splice.Shift(route, ref legs);
        for (var leg = splice.First - 1; leg < splice.End; leg++)
        {
            legs[leg] = own.Leg(places[leg], places[leg + 1], ends: leg == route.Count);
        }

        var sum = Vector256<double>.Zero;
        foreach (var leg in legs.AsSpan(0, route.Count + 1))
        {
            sum += leg;
        }

        (total, AreWithinLimits, Cost) = (sum, Vector256.LessThanOrEqualAll(sum, own.Limits), own.CostOf(sum));
        var spare = own.Limits * (1 + Generous) - sum;
        var byDistance = route.Table.IsDistance ? (float)spare[0] : float.PositiveInfinity;
        (longestDetour, spareTime) = (Math.Min(byDistance, route.Vehicle.Clock.DetourIn(spare[1])), spare[3]);
    }

    /// <summary>No longer detour to the stop keeps the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float LongestDetour(SearchRoute route, int stop) =>
        float.MinNative(longestDetour, route.Vehicle.Clock.DetourIn(spareTime - route.Vehicle.Clock.Service[stop]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostOfService(SearchRoute route, int stop) =>
        terms[route.Vehicle.Index].Rates[2] * route.Vehicle.Clock.Service[stop];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Price(SearchRoute route, int leg, int stop)
    {
        var own = terms[route.Vehicle.Index];
        var onward = own.Leg(stop, route.Places[leg + 1], ends: leg == route.Count);
        var added = own.Leg(route.Places[leg], stop, ends: false) + onward - legs[leg];
        return Vector256.LessThanOrEqualAll(total + added, own.Limits) ? own.CostOf(added) : Barred;
    }

    /// <summary>One vehicle's limits and rates, lane by lane.</summary>
    private sealed class Terms
    {
        private readonly VehicleClock clock;
        private readonly ExactLegs? distances;
        private readonly int depots;

        public Terms(SearchModel model, Vehicle vehicle)
        {
            var (type, waits) = (vehicle.Type, VehicleClock.MayWait(model.Problem));
            (clock, depots) = (vehicle.Clock, model.Problem.DepotCount);
            distances = double.IsFinite(type.MaxDistance) ? vehicle.Distances : null;
            Limits = Vector256.Create(
                Vehicle.Slack(type.MaxDistance), Vehicle.Slack(type.MaxDrivingTime), double.MaxValue, clock.MaxDuration);

            // Driving is paid for with the legs, so the cost of the duration is on the rest of the busy time.
            var hourly = waits ? 0 : clock.DurationRate;
            Rates = Vector256.Create(0, -hourly, clock.ServiceRate, hourly);
        }

        public Vector256<double> Limits { get; }

        public Vector256<double> Rates { get; }

        public double CostOf(Vector256<double> sums) => Vector256.Dot(sums, Rates);

        /// <summary>A leg with the call at its end, unless the route ends there.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<double> Leg(int from, int to, bool ends)
        {
            var (driving, stay) = (clock[from, to], ends ? 0 : clock.Stay(from, to));
            return Vector256.Create(distances?[from, to] ?? 0, driving, to < depots ? 0 : stay, driving + stay);
        }
    }
}
