namespace SomCluster.Solvers.Search;

/// <summary>
/// A set of rules' <see cref="Needs"/> as constants, on which the compiler drops the code that is not needed.
/// </summary>
internal static class Compiled<TRules>
    where TRules : struct, IRule<TRules>
{
    public static readonly bool General = TRules.Needs.HasFlag(Needs.General);
    public static readonly bool Prices = TRules.Needs.HasFlag(Needs.Prices);
    public static readonly bool Trials = TRules.Needs.HasFlag(Needs.Trials);
    public static readonly bool Pairs = TRules.Needs.HasFlag(Needs.Pairs);
    public static readonly bool Reloads = TRules.Needs.HasFlag(Needs.Reloads);
}
