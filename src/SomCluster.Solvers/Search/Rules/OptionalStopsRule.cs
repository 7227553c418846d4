namespace SomCluster.Solvers.Search;

/// <summary>A stop with a penalty may be left out at that price.</summary>
internal readonly struct OptionalStopsRule : IRule<OptionalStopsRule>
{
    public static OptionalStopsRule For(SearchModel model) => default;

    public static double Penalty(SearchModel model, int stop) => model.Problem.Penalty(stop);
}
