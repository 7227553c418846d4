namespace SomCluster.Routing.Checking;

/// <summary>Proves that no vehicle can serve a stop, whatever else is on its route.</summary>
internal sealed class StopObstacles(Problem problem)
{
    private const int MostTypesNamed = 4;

    private const Features TravelRules =
        Features.TimeWindows | Features.DurationLimit | Features.DistanceLimit | Features.MissingRoads;

    private readonly ShortestWays ways = new(problem);
    private readonly int[] types =
        [.. Enumerable.Range(0, problem.Fleet.Length).Where(at => problem.Fleet[at].Count > 0)];

    /// <summary>Whether there is such a proof.</summary>
    public bool Bars(int stop)
    {
        foreach (var type in types)
        {
            if (Find(problem.Fleet[type], stop) is null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The proof in words, for a stop that is barred.</summary>
    public Omission Explain(int stop)
    {
        var id = problem.Data.Ids[stop];
        var bars = Array.ConvertAll(types, type => (Type: type, Bar: Find(problem.Fleet[type], stop)!.Value));
        var nearest = bars.MinBy(each => each.Bar.Needed - each.Bar.Limit).Bar;
        if (bars.All(each => (each.Bar.Rule, each.Bar.Kind) == (nearest.Rule, nearest.Kind)))
        {
            return new Omission(
                id, nearest.Rule, $"Stop {id} cannot be served: {Words(nearest, stop, bars.Length > 1)}.");
        }

        var named =
            bars.Take(MostTypesNamed).Select(each => $"For type {Name(each.Type)}, {Words(each.Bar, stop, false)}.");
        var others = bars.Length > MostTypesNamed ? $" Nor can the {bars.Length - MostTypesNamed} other types." : "";
        return new Omission(
            id, bars[0].Bar.Rule, $"Stop {id} cannot be served by any vehicle. {string.Join(' ', named)}{others}");
    }

    /// <summary>Twice the checker's slack, so that adding legs in another order cannot make a false proof.</summary>
    private static bool Exceeds(double needed, double limit) => needed > Limits.WithSlack(Limits.WithSlack(limit));

    private Bar? Find(VehicleType type, int stop)
    {
        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            if (Exceeds(problem.Demand(stop, kind), type.CapacityFor(kind)))
            {
                return new Bar("capacity", problem.Demand(stop, kind), type.CapacityFor(kind), kind);
            }
        }

        // Most stops can be served by going there and back, and need no search for a shorter way.
        return problem.Has(TravelRules) && OnTheWay(type, stop, direct: true) is not null
            ? OnTheWay(type, stop, direct: false)
            : null;
    }

    private Bar? OnTheWay(VehicleType type, int stop, bool direct)
    {
        double Way(int from, int to, bool inTime) =>
            direct ? ShortestWays.Leg(problem, from, to, inTime) : ways.Least(from, to, inTime);

        if (problem.Has(Features.TimeWindows | Features.DurationLimit | Features.MissingRoads))
        {
            var (there, back) = (Way(type.Start, stop, true), Way(stop, type.EndPlace, true));
            var arrival = problem.EarliestDeparture(type) + there;
            var end = Math.Max(arrival, problem.Opens(stop)) + problem.Service(stop) + back;
            var duration = there + problem.Service(stop) + back;
            var latest = problem.LatestEnd(type);
            var bar = double.IsInfinity(duration) ? new Bar("road", 1, 0, double.IsInfinity(there) ? 0 : 1)
                : Exceeds(arrival, problem.Closes(stop)) ? new Bar("time-window", arrival, problem.Closes(stop), 0)
                : Exceeds(end, latest) ? new Bar(latest == type.ShiftEnd ? "shift" : "time-window", end, latest, 1)
                : Exceeds(duration, type.MaxDuration) ? new Bar("duration", duration, type.MaxDuration, 0)
                : default(Bar?);
            if (bar is not null)
            {
                return bar;
            }
        }

        var distance =
            double.IsFinite(type.MaxDistance) ? Way(type.Start, stop, false) + Way(stop, type.EndPlace, false) : 0;
        return Exceeds(distance, type.MaxDistance) ? new Bar("distance", distance, type.MaxDistance, 0) : null;
    }

    private string Words(Bar bar, int stop, bool ofSeveral) => (bar.Rule, bar.Kind) switch
    {
        ("capacity", var kind) => $"its demand of {bar.Needed:0.######}{problem.LoadLabel(kind)}"
            + $" is above the {(ofSeveral ? "largest " : "")}capacity of {bar.Limit:0.######}",
        ("road", 0) => "no road leads there from the depot",
        ("road", _) => "no road leads from there to the depot",
        ("time-window", 0) =>
            $"the earliest arrival is at {Time(bar.Needed)}, {bar.Needed - bar.Limit:0.###} after its "
            + $"window closes at {Time(problem.Closes(stop))}",
        ("time-window" or "shift", _) => $"a route that serves it ends at {Time(bar.Needed)} at the earliest, and the "
            + $"{(bar.Rule == "shift" ? "shift ends" : "depot closes")} at {Time(bar.Limit)}",
        _ => $"a route that serves it has a {bar.Rule} of at least {bar.Needed:0.######}, and the limit is "
            + $"{bar.Limit:0.######}",
    };

    private string Name(int type) => problem.Fleet[type].Name is { Length: > 0 } name ? name : $"{type + 1}";

    private string Time(double time) => TimeText.Of(problem, time);

    /// <summary>
    /// What bars one type. Kind is the kind of load, or else 0 for the way there and 1 for the way back.
    /// </summary>
    private readonly record struct Bar(string Rule, double Needed, double Limit, int Kind);
}
