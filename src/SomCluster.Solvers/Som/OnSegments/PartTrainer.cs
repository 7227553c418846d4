using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Som;

/// <summary>Makes a first plan: halves the stops until a part needs few vehicles, and trains each part.</summary>
internal sealed class PartTrainer(SomEngine engine, SomRecipe recipe)
{
    private const int MostRings = 4;
    private const int MostStops = 2500;
    private const int TriesPerRingCount = 3;

    private readonly Problem problem = engine.Input.Problem;

    /// <summary>For second tries. Retraining mends a crooked route far sooner than it saves a vehicle.</summary>
    private readonly SomRecipe strict = recipe with { RestrictedEpochs = recipe.Schedule.MostEpochs };

    /// <summary>Routes for the part's stops. They are overloaded only if idle vehicles ran out, or did not help.</summary>
    /// <param name="part">The stops and their vehicles.</param>
    /// <param name="idle">More vehicles, for parts that stay overloaded.</param>
    /// <param name="rng">The generator.</param>
    /// <param name="deadline">After this, each training has one epoch.</param>
    /// <param name="recorder">Records a training of the first part.</param>
    public Plan Train(Part part, IdleVehicles idle, Rng rng, Deadline deadline, SomRecorder? recorder) =>
        new(Array.FindAll(Routes(part, idle, rng, deadline, recorder), route => route.Stops.Length > 0));

    private Route[] Routes(Part part, IdleVehicles idle, Rng rng, Deadline deadline, SomRecorder? recorder)
    {
        if (part.VehicleTypes.Length == 0)
        {
            return [];
        }

        if (part.Stops.Length == 1 || (part.VehicleTypes.Length <= MostRings && part.Stops.Length <= MostStops))
        {
            return TrainRings(part, idle, rng, deadline, recorder);
        }

        // The halves of one very long route are trained apart, and joined.
        var (low, high) = part.Halve(problem);
        var joined = part.VehicleTypes.Length == 1;
        idle = joined ? new IdleVehicles(new FleetShare(new int[problem.Fleet.Length], 0)) : idle;
        Route[] routes = [.. Routes(low, idle, rng, deadline, recorder), .. Routes(high, idle, rng, deadline, null)];
        return joined ? [new Route(part.VehicleTypes[0], [.. routes.SelectMany(route => route.Stops)])] : routes;
    }

    private Route[] TrainRings(Part part, IdleVehicles idle, Rng rng, Deadline deadline, SomRecorder? recorder)
    {
        var set = TrainingSet.Of(problem, part.Stops, part.VehicleTypes);
        var mostRings = Math.Min(part.Stops.Length, 3 * MostRings);
        var (best, bestScore) = (Array.Empty<Route>(), default(Score));
        for (var tries = 1; ; tries++)
        {
            engine.Train(set, tries % TriesPerRingCount == 1 ? recipe : strict, rng, deadline, recorder);
            if (tries == 1 || engine.Best.Score.Beats(bestScore))
            {
                (best, bestScore) = (engine.Best.Routes(), engine.Best.Score);
            }

            if (bestScore.Feasible)
            {
                return best;
            }

            if (tries % TriesPerRingCount == 0)
            {
                var largest = best.MaxBy(route => RouteScore.Overload(problem, route)).Stops
                    .MaxBy(stop => problem.Demand(stop));
                if (set.Vehicles.Length >= mostRings || VehicleChoice.Take(problem, largest, idle, rng) is not { } type)
                {
                    return best;
                }

                set.AddVehicle(type);
            }
        }
    }
}
