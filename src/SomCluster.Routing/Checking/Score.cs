namespace SomCluster.Routing.Checking;

/// <summary>Ranks plans of one problem, field by field. Lower is better.</summary>
/// <param name="Excess">How badly the rules are broken, each relative to its limit; 0 for a feasible plan.</param>
/// <param name="Dropped">Required stops left out, where the problem allows that.</param>
/// <param name="Primary">The objective's first figure.</param>
/// <param name="Secondary">Its tie-breaker.</param>
internal readonly record struct Score(double Excess, int Dropped, double Primary, double Secondary)
{
    /// <summary>The sum of the priorities of the stops left out, which ranks just after the excess.</summary>
    public long LostPriority { get; init; }

    public bool Feasible => Excess == 0;

    /// <summary>Whether this is better by more than the noise of adding the same legs in another order.</summary>
    public bool Beats(Score other) =>
        Differ(Excess, other.Excess) ? Excess < other.Excess
        : LostPriority != other.LostPriority ? LostPriority < other.LostPriority
        : Dropped != other.Dropped ? Dropped < other.Dropped
        : Differ(Primary, other.Primary) ? Primary < other.Primary
        : Differ(Secondary, other.Secondary) && Secondary < other.Secondary;

    private static bool Differ(double a, double b) => Math.Abs(a - b) > Limits.Noise(Math.Min(a, b));
}
