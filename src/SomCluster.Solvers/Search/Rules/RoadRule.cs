using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>No leg is a missing road.</summary>
internal readonly struct RoadRule : IRule<RoadRule>
{
    /// <summary>
    /// Where every stop must be served, a missing road's great length deters enough, and the search may use one for a
    /// while: a stop alone can be unreachable. It must be barred where it could seem the cheaper way.
    /// </summary>
    public static bool AppliesTo(SearchModel model) =>
        model.Problem.Has(Features.MissingRoads)
        && (model.Problem.Data.AllowUnserved
            || model.Problem.Has(Features.Priorities)
            || model.Vehicles.Any(vehicle => vehicle.Rate == 0));

    public static RoadRule For(SearchModel model) => default;

    public static bool Holds(in RoadRule rule, SearchRoute route) =>
        !route.Legs.AsSpan(0, route.Count + 1).Contains(route.Table.NoRoad);

    public static Vector256<float> Sift(in RoadRule rule, SearchRoute route, int stop, in Detours detours) =>
        Vector256.LessThan(Vector256.MaxNative(detours.To, detours.From), Vector256.Create(route.Table.NoRoad));
}
