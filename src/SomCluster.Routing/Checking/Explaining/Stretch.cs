namespace SomCluster.Routing.Checking;

/// <summary>
/// Places in a row, summed up so that two such rows join at once. It knows legs, service and the span of each place's
/// windows; setups, releases and breaks can only make a real route later and longer.
/// </summary>
/// <param name="First">The first place.</param>
/// <param name="Last">The last place.</param>
/// <param name="Duration">The shortest time from the first to the last.</param>
/// <param name="Earliest">The first start that gives this duration.</param>
/// <param name="Latest">The last start that is on time.</param>
internal readonly record struct Stretch(int First, int Last, double Duration, double Earliest, double Latest)
{
    public double Distance { get; private init; }

    public double Driving { get; private init; }

    public bool Late { get; private init; }

    public bool LacksRoad { get; private init; }

    public double End => Earliest + Duration;

    public Stretch Then(in Travel travel, in Stretch next)
    {
        var (distance, time, toll) = travel.Leg(Last, next.First);
        var offset = Duration + time;
        var wait = Math.Max(0, next.Earliest - offset - Latest);
        return new Stretch(
            First,
            next.Last,
            offset + wait + next.Duration,
            Math.Max(next.Earliest - offset, Earliest) - wait,
            Math.Min(next.Latest - offset, Latest))
        {
            Distance = Distance + distance + next.Distance,
            Driving = Driving + time + next.Driving,
            Late = Late || next.Late || Limits.Exceeds(Earliest + offset, next.Latest),
            LacksRoad = LacksRoad || next.LacksRoad || double.IsInfinity(distance + time + toll),
        };
    }
}
