namespace SomCluster.Routing.Checking;

/// <summary>Says whether one more stop fits into a feasible route, in one pass over it.</summary>
internal sealed class RouteRoom
{
    /// <summary>The rules in the order of their tests, so that a later one means a nearer miss.</summary>
    public static readonly string[] Rules = ["capacity", "road", "time-window", "shift", "duration", "distance"];

    private readonly Problem problem;
    private readonly CheckedRoute route;
    private readonly int[] places;
    private readonly Stretch[] heads;
    private readonly Stretch[] tails;

    public RouteRoom(Problem problem, CheckedRoute route)
    {
        (this.problem, this.route) = (problem, route);
        places = [route.Type.Start, .. route.Route.Stops, route.Type.EndPlace];
        heads = new Stretch[places.Length];
        tails = new Stretch[places.Length];
        heads[0] = new Stretch(0, problem.EarliestDeparture(route.Type), double.PositiveInfinity);
        tails[^1] = new Stretch(0, 0, double.PositiveInfinity);
        for (var (head, tail) = (1, places.Length - 2); tail > 0; head++, tail--)
        {
            heads[head] = heads[head - 1].Then(Time(places[head - 1], places[head]), At(places[head]));
            tails[tail] = At(places[tail]).Then(Time(places[tail], places[tail + 1]), tails[tail + 1]);
        }
    }

    public string Vehicle => route.Vehicle;

    /// <summary>
    /// The least that the stop adds to the cost, or infinity and the rule that its nearest miss breaks.
    /// </summary>
    /// <param name="stop">A stop that is on no route.</param>
    /// <param name="work">Grows by the number of positions tried.</param>
    public (double Cost, int Rule) Try(int stop, ref long work)
    {
        var (least, rule, type) = (double.PositiveInfinity, 0, route.Type);
        work++;
        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            if (route.Load[kind] + problem.Demand(stop, kind) > Limits.WithSlack(type.CapacityFor(kind)))
            {
                return (least, rule);
            }
        }

        var empty = places.Length == 2;
        for (var gap = 1; gap < places.Length; gap++, work++)
        {
            var (before, after) = (places[gap - 1], places[gap]);
            var added = problem.Distance(before, stop) + problem.Distance(stop, after)
                - (empty ? 0 : problem.Distance(before, after));
            var (there, on) = (Time(before, stop), Time(stop, after));
            var whole = heads[gap - 1].Then(there, At(stop)).Then(on, tails[gap]);
            var latest = problem.LatestEnd(type);
            var broken = double.IsInfinity(there + on) ? "road"
                : whole.Late ? "time-window"
                : whole.End > Limits.WithSlack(latest) ? latest == type.ShiftEnd ? "shift" : "time-window"
                : whole.Duration > Limits.WithSlack(type.MaxDuration) ? "duration"
                : route.Distance + added > Limits.WithSlack(type.MaxDistance) ? "distance"
                : null;
            if (broken is null)
            {
                least = Math.Min(least, type.CostPerDistance * added + (empty ? type.FixedCost : 0));
            }
            else
            {
                rule = Math.Max(rule, Array.IndexOf(Rules, broken));
            }
        }

        return (least, rule);
    }

    private double Time(int from, int to) => ShortestWays.Leg(problem, from, to, inTime: true);

    private Stretch At(int stop) => new(problem.Service(stop), problem.Opens(stop), problem.Closes(stop));

    /// <summary>Places in a row: their shortest duration, and the span in which it can start.</summary>
    private readonly record struct Stretch(double Duration, double Earliest, double Latest, bool Late = false)
    {
        public double End => Earliest + Duration;

        public Stretch Then(double travel, Stretch next)
        {
            var offset = Duration + travel;
            var wait = Math.Max(0, next.Earliest - offset - Latest);
            return new Stretch(
                offset + wait + next.Duration,
                Math.Max(next.Earliest - offset, Earliest) - wait,
                Math.Min(next.Latest - offset, Latest),
                Late || next.Late || Earliest + offset > Limits.WithSlack(next.Latest));
        }
    }
}
