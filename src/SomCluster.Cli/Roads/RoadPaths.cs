using Serilog;
using SomCluster.Cli.Shell;
using SomCluster.Formats.Maps;

namespace SomCluster.Cli.Roads;

/// <summary>Gives a finished plan's routes the shapes of their roads, for the files that show them.</summary>
internal static class RoadPaths
{
    /// <summary>A plan that was measured in straight lines is drawn in them too.</summary>
    public static bool Suit(Problem problem) => RoadMatrices.HasLatitudes(problem) && problem.HasMatrix;

    /// <summary>Whether a file of this name would show them.</summary>
    public static bool AreShown(string file, Problem problem) =>
        Suit(problem)
            && Path.GetExtension(file).ToLowerInvariant() is ".html" or ".geojson" or ".svg" or ".csv" or ".xlsx";

    /// <summary>A plan is worth more than its picture: a route whose roads cannot be had is left straight.</summary>
    public static async Task AddAsync(CheckedPlan plan, RoadService roads, ILogger log, CancellationToken stop)
    {
        var cause = "";
        var options = new ParallelOptions { MaxDegreeOfParallelism = Throttle.MostInFlight, CancellationToken = stop };
        try
        {
            await Parallel.ForEachAsync(plan.Routes, options, async (route, token) =>
            {
                try
                {
                    var places = Array.ConvertAll(RoutePath.Of(route), place => GeoPoint.Of(plan.Problem.Data, place));
                    route.Road = await roads.RouteAsync(route.Type.Profile, places, token);
                }
                catch (RoadException error) when (error.Fault != RoadFault.Unavailable)
                {
                    cause = error.Message;
                }
            });
        }
        catch (Exception error) when (error is RoadException or OperationCanceledException)
        {
            cause = error is RoadException ? error.Message : "There was no time left to ask for their roads.";
        }

        if (plan.Routes.Count(route => route.Road is null) is > 0 and var straight)
        {
            log.Warning(
                "Straight lines stand in for the roads of {Routes:l}. {Cause:l}", Figures.Counted(straight, "route"), cause);
        }
    }
}
