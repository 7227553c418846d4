namespace SomCluster.Routing.Checking;

/// <summary>Collects the rules that a plan breaks.</summary>
internal sealed class Findings
{
    public List<Violation> Violations { get; } = [];

    /// <summary>As <see cref="Score.Excess"/>.</summary>
    public double Excess { get; private set; }

    /// <summary>The route being checked, as an index into the plan, or -1.</summary>
    public int Route { get; set; } = -1;

    /// <summary>The name of that route's vehicle.</summary>
    public string Vehicle { get; set; } = "";

    /// <param name="rule">The rule's name.</param>
    /// <param name="amount">By how much it is broken.</param>
    /// <param name="scale">The amount that counts as an excess of 1.</param>
    /// <param name="place">Where, or -1.</param>
    /// <param name="message">A whole sentence.</param>
    public void Add(string rule, double amount, double scale, int place, string message)
    {
        Violations.Add(new Violation(rule, amount, message) { Route = Route, Place = place });
        Excess += scale > 0 ? amount / scale : 1;
    }

    /// <summary>Adds what the route's vehicle does wrong, as a sentence that lacks its subject.</summary>
    public void Blame(string rule, double amount, double scale, int place, string deed) =>
        Add(rule, amount, scale, place, $"Vehicle {Vehicle} {deed}.");

    /// <summary>Likewise, for a rule that is kept or broken, with no degrees.</summary>
    public void Blame(string rule, int place, string deed) => Blame(rule, 1, 1, place, deed);
}
