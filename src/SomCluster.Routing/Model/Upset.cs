namespace SomCluster.Routing.Model;

/// <summary>
/// The plan that the drivers already have, as a rule of the problem that is left of their day. There, each vehicle
/// of that plan is a type of its own.
/// </summary>
/// <param name="Cost">Paid for each stop on another type than its own, and each that goes before an earlier one.</param>
/// <param name="Types">For each place, the type that was to serve it, or -1.</param>
/// <param name="Turns">For each place, a number that rose along its route.</param>
/// <param name="Aboard">For each place, whether its goods are aboard, so that it must come before any reload.</param>
/// <param name="Allowances">For each type, how far it may drive before its route is the day's longest.</param>
internal sealed record Upset(double Cost, int[] Types, int[] Turns, bool[] Aboard, double[] Allowances)
{
    /// <summary>The extra cost of each unit of distance past an allowance.</summary>
    public const double Surcharge = 10;

    /// <summary>The same for a part of the problem.</summary>
    public Upset Within(Renumbering places, Renumbering types) => new(
        Cost,
        Array.ConvertAll(places.Pick(Types), type => types.Has(type) ? types.Of(type) : -1),
        places.Pick(Turns),
        places.Pick(Aboard),
        types.Pick(Allowances));
}
