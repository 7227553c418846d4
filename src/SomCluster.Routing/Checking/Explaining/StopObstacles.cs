namespace SomCluster.Routing.Checking;

/// <summary>Proves that no vehicle can serve a stop, whatever else is on its route.</summary>
internal sealed class StopObstacles(Problem problem)
{
    private const int MostTypesNamed = 4;

    private readonly EligibleTypes eligible = new(problem);
    private readonly RouteBounds bounds = new(problem);
    private readonly bool lacksDeliveries =
        problem.Data.Backhauls == Backhauls.LastAndNeverAlone && !problem.Stops.Any(problem.HasDemand);

    /// <summary>The type that could serve the stop before, which is likely to do for the next.</summary>
    private int likely;

    /// <summary>Whether a huge problem has used up the time for proofs, so that some are not looked for.</summary>
    public bool GaveUp => bounds.IsSpent;

    /// <summary>Whether there is such a proof.</summary>
    public bool Bars(int stop)
    {
        var errand = Errand.At(problem, stop);
        var types = eligible.For(errand);
        if (types.Length == 0 || Contradiction(errand) is not null)
        {
            return true;
        }

        // Most stops can be served by going there and back, and need no search for a shorter way.
        return !GaveUp && BarsAll(types, errand, direct: true) && BarsAll(types, errand, direct: false);
    }

    /// <summary>The proof in words, for a stop that is barred.</summary>
    public Omission Explain(int stop)
    {
        var (errand, id) = (Errand.At(problem, stop), problem.Data.Ids[stop]);
        var (types, verdict) = (eligible.For(errand), $"{errand.Subject(problem)} cannot be served");
        if ((types.Length == 0 ? eligible.WhyNone(errand) : Contradiction(errand)) is var (rule, words))
        {
            return new Omission(id, rule, $"{verdict}: {words}.");
        }

        var bars = Array.ConvertAll(types, type => (Type: type, Bar: bounds.Find(type, errand, direct: false)!.Value));
        string Words(int type, Bar bar, bool ofSeveral) => bar.Words(problem, errand, problem.Fleet[type], ofSeveral);
        var only = types.Length < eligible.All.Length ? $" Only {Labels.Types(problem, types)} may serve it." : "";
        var (nearestType, nearest) = bars.MinBy(each => each.Bar.Needed - each.Bar.Limit);
        if (bars.All(each => (each.Bar.Cause, each.Bar.Index) == (nearest.Cause, nearest.Index)))
        {
            return new Omission(id, nearest.Rule, $"{verdict}: {Words(nearestType, nearest, bars.Length > 1)}.{only}");
        }

        var named = bars.Take(MostTypesNamed)
            .Select(each => $"For type {Labels.Type(problem, each.Type)}, {Words(each.Type, each.Bar, false)}.");
        var others = bars.Length > MostTypesNamed ? $" Nor can the {bars.Length - MostTypesNamed} other types." : "";
        return new Omission(id, bars[0].Bar.Rule, $"{verdict} by any vehicle.{only} {string.Join(' ', named)}{others}");
    }

    private bool BarsAll(int[] types, Errand errand, bool direct)
    {
        var first = Math.Max(0, Array.BinarySearch(types, likely));
        for (var tried = 0; tried < types.Length; tried++)
        {
            var type = types[(first + tried) % types.Length];
            if (bounds.Find(type, errand, direct) is null)
            {
                likely = type;
                return false;
            }
        }

        return true;
    }

    /// <summary>What bars the errand whatever the vehicle.</summary>
    private (string Rule, string Words)? Contradiction(Errand errand) => errand.Stops switch
    {
        [var pickup, var delivery] when Bar.Exceeds(problem.Opens(pickup), problem.Closes(delivery)) => ("time-window",
            $"its delivery closes at {TimeText.Of(problem, problem.Closes(delivery))}, "
            + $"before its pickup opens at {TimeText.Of(problem, problem.Opens(pickup))}"),
        [var stop] when lacksDeliveries && problem.HasCollection(stop) =>
            ("backhaul", "a collection must follow a delivery, and no stop has a demand"),
        _ => null,
    };
}
