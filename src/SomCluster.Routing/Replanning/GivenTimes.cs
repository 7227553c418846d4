namespace SomCluster.Routing.Replanning;

/// <summary>The times by which a route of the initial plan is driven.</summary>
/// <param name="Departure">When it leaves.</param>
/// <param name="Steps">Its steps, each with its place, which is -1 for a break.</param>
/// <param name="Precision">How far rounding may have moved the times.</param>
internal sealed record GivenTimes(double Departure, (int Place, StatedStep Step)[] Steps, double Precision)
{
    /// <summary>
    /// The plan's own, since the checker would choose others once an order is cancelled. The checker's stand in where
    /// the plan has none, has been edited out of their order, or has only rounded them.
    /// </summary>
    public static GivenTimes Of(GivenRoute given, CheckedRoute checkedRoute, double precision)
    {
        var stated = new GivenTimes(given.Stated.Departure, given.Steps, precision);
        var own = new GivenTimes(
            checkedRoute.Departure,
            [.. checkedRoute.Steps.Select(step => (step.Place, new StatedStep(step.Id, step.Arrival, step.Departure)))],
            0);
        return stated.Suit(checkedRoute.Type) && !(precision > 0 && stated.AreRounded(own)) ? stated : own;
    }

    private bool Suit(VehicleType type) =>
        double.IsFinite(Departure + Steps.Sum(each => each.Step.Arrival + each.Step.Departure))
        && Steps.Count(each => each.Place < 0) == type.Breaks.Count
        && Steps.Zip(Steps.Skip(1)).All(pair => !Limits.Exceeds(pair.First.Step.Arrival, pair.Second.Step.Arrival));

    private bool AreRounded(GivenTimes exact)
    {
        bool Near(double one, double other) => !Limits.Exceeds(Math.Abs(one - other), Precision);
        return Near(Departure, exact.Departure) && Steps.Zip(exact.Steps).All(pair =>
            pair.First.Place == pair.Second.Place
            && Near(pair.First.Step.Arrival, pair.Second.Step.Arrival)
            && Near(pair.First.Step.Departure, pair.Second.Step.Departure));
    }
}
