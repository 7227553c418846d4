using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>On which legs of a route the load is light enough for each break.</summary>
internal sealed class BreakLoads(SearchModel model)
{
    private readonly LoadProfile[] profiles = LoadProfile.For(model);

    /// <summary>By group of four kinds of load, by vehicle and by break.</summary>
    private readonly Vector256<double>[][][] limits = model.Shared(model =>
        Array.ConvertAll(model.Shared(Cargo.Of), cargo => Array.ConvertAll(model.Vehicles, vehicle =>
            vehicle.Type.Breaks.Select(rest => cargo.Limit(model.Problem, rest.MaxLoad)).ToArray())));

    public static bool Matter(Problem problem) =>
        problem.Fleet.Any(type => type.Breaks.Any(rest => rest.MaxLoad.Count > 0));

    public void Update(SearchRoute route)
    {
        foreach (var profile in profiles)
        {
            profile.Update(route);
        }
    }

    public bool Allow(SearchRoute route, int leg, int rest)
    {
        var allowed = true;
        for (var group = 0; group < profiles.Length; group++)
        {
            allowed &= Vector256.LessThanOrEqualAll(profiles[group].On(leg), limits[group][route.Vehicle.Index][rest]);
        }

        return allowed;
    }
}
