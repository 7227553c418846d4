using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Opens a route to a left-out stop by way of other stops. On real roads that can be the only way to reach it in time,
/// or the only one that pays, and no insertion of one stop at a time finds it.
/// </summary>
internal sealed class ShortWay<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    private readonly RuledRoute<TRules> trial = new(model);
    private readonly double[] reached = new double[model.Problem.PlaceCount + 1];
    private readonly int[] previous = new int[model.Problem.PlaceCount + 1];

    /// <summary>
    /// Begins a change with such a route, if it finds one. The stops that it takes the place of become pending.
    /// </summary>
    public bool TryOpen(int stop)
    {
        var vehicle = model.Vehicles[rng.Next(model.Vehicles.Length)];
        var ends = model.Pairs.With(stop);
        var way = Find(vehicle, ends);
        if (way.Count == ends.Length)
        {
            return false;
        }

        trial.Assign(vehicle, [.. way]);
        if (!trial.IsValid())
        {
            return false;
        }

        foreach (var place in way)
        {
            if (plan.SlotOf[place] is >= 0 and var slot)
            {
                plan.Remove(slot, plan.Routes[slot].PositionOf(place), 1);
            }

            plan.PickUp(place);
        }

        MakeWayFor(vehicle);
        plan.Open(vehicle, trial.Stops);
        return true;
    }

    /// <summary>Empties the routes that the removal broke, and one more where no vehicle is free.</summary>
    private void MakeWayFor(Vehicle vehicle)
    {
        void Empty(int slot) => plan.Remove(slot, 1, plan.Routes[slot].Count);
        plan.Touched.FindAll(slot => !plan.Routes[slot].IsValid()).ForEach(Empty);
        if (plan.Used == plan.VehicleLimit || !plan.HasSpare(vehicle))
        {
            Empty(Enumerable.Range(0, plan.Routes.Length)
                .Where(slot => plan.Routes[slot].Count > 0)
                .Where(slot => plan.HasSpare(vehicle) || plan.Routes[slot].Vehicle == vehicle)
                .MinBy(slot => plan.Routes[slot].Count * (1 + rng.NextDouble())));
        }
    }

    /// <summary>
    /// The shortest ways from the start through the ends and home, which share no stop. A leg counts by its time or its
    /// length, raised to a power: a high one prefers many short legs, and so gathers more stops.
    /// </summary>
    private List<int> Find(Vehicle vehicle, int[] ends)
    {
        var (inTime, power) = (rng.Next(2) == 0, 1 + rng.Next(3));
        double Weight(int from, int to)
        {
            var length = vehicle.Legs[from, to];
            var leg = inTime && length < vehicle.Legs.NoRoad ? vehicle.Clock[from, to] + vehicle.Clock.Service[to] : length;
            return power == 1 ? leg : power == 2 ? leg * leg : leg * leg * leg;
        }

        // A way by the end of a shipment is of use only if it happens to pass the other end too.
        var anyStop = rng.Next(2) == 0;
        int[] passable = [.. model.Problem.Stops.Where(stop => anyStop || model.Pairs.PartnerOf(stop) == Pairs.None)];
        List<int> way = [];
        var from = vehicle.Start;
        foreach (var target in ends.Append(vehicle.End))
        {
            way.AddRange(Between(from, target, [.. passable.Except(way).Except(ends)], Weight));
            way.Add(from = target);
        }

        way.RemoveAt(way.Count - 1);
        return way;
    }

    /// <summary>Dijkstra's search: the stops between two places, from among the open ones.</summary>
    private Stack<int> Between(int from, int target, List<int> open, Func<int, int, double> weight)
    {
        Array.Fill(reached, double.PositiveInfinity);
        var (at, sum, last, shortest) = (from, 0.0, from, double.PositiveInfinity);
        while (sum < shortest)
        {
            (last, shortest) = sum + weight(at, target) is var whole && whole < shortest ? (at, whole) : (last, shortest);
            var nearest = 0;
            for (var index = 0; index < open.Count; index++)
            {
                var stop = open[index];
                (previous[stop], reached[stop]) = sum + weight(at, stop) is var via && via < reached[stop]
                    ? (at, via)
                    : (previous[stop], reached[stop]);
                nearest = reached[stop] < reached[open[nearest]] ? index : nearest;
            }

            if (open.Count == 0)
            {
                break;
            }

            (at, sum, open[nearest]) = (open[nearest], reached[open[nearest]], open[^1]);
            open.RemoveAt(open.Count - 1);
        }

        var stops = new Stack<int>();
        for (; last != from; last = previous[last])
        {
            stops.Push(last);
        }

        return stops;
    }
}
