namespace SomCluster.Routing.Checking;

/// <summary>
/// Finds the best <see cref="Schedule"/> over every choice of windows and every placing of breaks. It walks along the
/// route and keeps, for each number of breaks taken, the heads that no other beats. These are all equally busy.
/// </summary>
internal sealed class ScheduleSearch(Itinerary route, double earliest)
{
    private readonly IReadOnlyList<DriverBreak> breaks = route.Type.Breaks;
    private readonly List<Head>[] heads =
        [.. Enumerable.Range(0, route.Type.Breaks.Count + 1).Select(_ => new List<Head>())];
    private List<Head> spare = [];
    private double[][]? loads;
    private CompensatedSum working;

    public Schedule Run()
    {
        // A vehicle on the road has some calls and breaks behind it, and no choice of when to go on.
        var (first, behind, departures) = route.Past is { HasLeft: true } past
            ? (past.Calls.Length, past.BreaksTaken, new Departures(earliest, earliest))
            : (0, 0, Departures.From(earliest));
        working += -breaks.Take(behind).Sum(rest => rest.Duration);
        heads[behind].Add(new Head(departures, earliest, 0, null));
        for (var leg = first; leg <= route.Calls.Length; leg++)
        {
            var rested = 0.0;
            for (var taken = 0; taken < breaks.Count; rested += breaks[taken++].Duration)
            {
                TakeBreak(taken, leg, (working + rested).Value);
            }

            working += route.LegTime(leg);
            var windows = TimeRule.Windows(route, leg);
            rested = 0;
            for (var taken = 0; taken < heads.Length; taken++)
            {
                Arrive(taken, route.LegTime(leg), windows, (working + rested).Value);
                rested += taken < breaks.Count ? breaks[taken].Duration : 0;
            }

            working += route.Setup(leg) + route.Service(leg);
        }

        var best = heads[^1].Aggregate((one, other) => IsBetter(other, one) ? other : one);
        var legs = new int[breaks.Count];
        for (var (index, taken) = (legs.Length - 1, best.LastBreak); taken is not null; taken = taken.Before)
        {
            legs[index--] = taken.Leg;
        }

        return Schedule.Of(best.Departures, earliest, (working + breaks.Sum(rest => rest.Duration)).Value, legs);
    }

    /// <summary>
    /// The break counts as taken before any driving; <see cref="Arrive"/> then drives during its wait.
    /// </summary>
    private void TakeBreak(int index, int leg, double busy)
    {
        var rest = breaks[index];
        var tooHeavy = rest.MaxLoad.Count > 0
            && LoadRule.TooHeavyFor(rest, loads ??= LoadRule.ByLeg(route), leg) >= 0;
        var offCentre = route.Past is { BreakLegs: [_, ..] planned } ? Math.Abs(leg - planned[index])
            : rest.Windows.Count > 0 ? 0
            : Math.Abs(leg - route.Calls.Length * (index + 1.0) / (breaks.Count + 1));
        foreach (var head in heads[index])
        {
            var resting = new Head(
                head.Departures with { Faults = head.Departures.Faults + (tooHeavy ? 1 : 0) },
                head.UnhinderedBeforeLeg,
                head.Unevenness + offCentre,
                new TakenBreak(leg, head.LastBreak));
            Branch(resting, TimeRule.Windows(rest), busy, heads[index + 1], arrived: false);
        }
    }

    private void Arrive(int taken, double driving, IReadOnlyList<TimeWindow> windows, double busy)
    {
        (heads[taken], spare) = (spare, heads[taken]);
        heads[taken].Clear();
        foreach (var head in spare)
        {
            var unhindered = Math.Max(head.UnhinderedBeforeLeg, head.Departures.Unhindered - driving);
            var driven = head with { Departures = head.Departures with { Unhindered = unhindered } };
            Branch(driven, windows, busy, heads[taken], arrived: true);
        }
    }

    /// <summary>Adds the head once for each window that it can use, or late for the last one.</summary>
    private static void Branch(Head head, IReadOnlyList<TimeWindow> windows, double busy, List<Head> into, bool arrived)
    {
        for (var index = 0; index < windows.Count; index++)
        {
            var through = head.Departures.Through(windows[index], busy);
            if (through.Faults > head.Departures.Faults && index < windows.Count - 1)
            {
                continue;
            }

            var beforeLeg = arrived ? through.Unhindered : head.UnhinderedBeforeLeg;
            Keep(head with { Departures = through, UnhinderedBeforeLeg = beforeLeg }, into);
            if (through.Latest == head.Departures.Latest)
            {
                // A later window would only mean more waiting.
                return;
            }
        }
    }

    private static void Keep(Head head, List<Head> kept)
    {
        foreach (var other in kept)
        {
            if (other.Dominates(head))
            {
                return;
            }
        }

        for (var index = kept.Count - 1; index >= 0; index--)
        {
            if (head.Dominates(kept[index]))
            {
                kept.RemoveAt(index);
            }
        }

        kept.Add(head);
    }

    private bool IsBetter(Head one, Head other)
    {
        var (leaves, otherLeaves) = (one.Departures.Best(earliest), other.Departures.Best(earliest));
        var longer = (one.Departures.Unhindered - leaves) - (other.Departures.Unhindered - otherLeaves);
        var noise = Limits.Noise(one.Departures.Unhindered + working.Value);
        return Math.Abs(longer) > noise ? longer < 0
            : Math.Abs(leaves - otherLeaves) > noise ? leaves < otherLeaves
            : one.Unevenness < other.Unevenness;
    }

    private sealed record TakenBreak(int Leg, TakenBreak? Before);

    /// <summary>One way to drive the route so far.</summary>
    /// <param name="Departures">When it may leave.</param>
    /// <param name="UnhinderedBeforeLeg">What held before this leg's breaks, which no driving makes up for.</param>
    /// <param name="Unevenness">
    /// How far the breaks are from where they were to be, or else those without windows from dividing the route evenly.
    /// </param>
    /// <param name="LastBreak">Where the breaks fell.</param>
    private readonly record struct Head(
        Departures Departures, double UnhinderedBeforeLeg, double Unevenness, TakenBreak? LastBreak)
    {
        public bool Dominates(Head other) => Departures.CompareFaults(other.Departures) switch
        {
            0 => Departures.Unhindered <= other.Departures.Unhindered
                && Departures.Latest >= other.Departures.Latest
                && UnhinderedBeforeLeg <= other.UnhinderedBeforeLeg
                && Unevenness <= other.Unevenness,
            var order => order < 0,
        };
    }
}
