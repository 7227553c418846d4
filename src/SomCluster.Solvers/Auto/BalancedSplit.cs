using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// Cuts a plan's routes into pieces for the idle vehicles, so that the longest piece is as short as it can be.
/// </summary>
internal static class BalancedSplit
{
    private const int Halvings = 20;

    public static Plan Of(Problem problem, Plan plan)
    {
        // A cut could part a shipment's ends or leave a trip empty. The search spreads such routes by itself.
        if (problem.Has(Features.Shipments | Features.Reloads))
        {
            return plan;
        }

        var (tooShort, enough) = (0.0, PlanChecker.Check(problem, plan).Longest);
        var best = plan;
        for (var halving = 0; halving < Halvings && double.IsFinite(enough); halving++)
        {
            var limit = (tooShort + enough) / 2;
            Route[] pieces = [.. plan.Routes.SelectMany(route => Pieces(problem, route, limit))];
            var fits = pieces.Length <= problem.MaxVehicles
                && pieces.CountBy(piece => piece.Type).All(used => used.Value <= problem.Fleet[used.Key].Count)
                && pieces.All(piece => problem.RouteDistance(problem.Fleet[piece.Type], piece.Stops) <= limit);
            (best, tooShort, enough) = fits ? (new Plan(pieces), tooShort, limit) : (best, limit, enough);
        }

        return best;
    }

    private static IEnumerable<Route> Pieces(Problem problem, Route route, double limit)
    {
        var (type, stops) = (problem.Fleet[route.Type], route.Stops);
        var travel = problem.TravelBy(type);
        for (int first = 0, end = 1; first < stops.Length; first = end++)
        {
            var length = travel.Distance(type.StartPlace, stops[first]);
            for (; end < stops.Length; end++)
            {
                length += travel.Distance(stops[end - 1], stops[end]);
                if (length + travel.Distance(stops[end], type.EndPlace) > limit)
                {
                    break;
                }
            }

            yield return route with { Stops = stops[first..end] };
        }
    }
}
