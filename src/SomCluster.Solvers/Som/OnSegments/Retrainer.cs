using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>
/// Improves a plan with the SOM alone. Again and again it trains fresh rings on the stops of a few neighbouring routes,
/// and keeps the result if that is no worse. The problem may be any that <see cref="SomRules.CanHelp"/>.
/// </summary>
internal sealed class Retrainer
{
    /// <summary>What the engine does not see, so that the checker must judge a retrained plan.</summary>
    private const Features Unseen = ~(SomRules.Heeded | Features.OptionalStops | Features.Priorities);

    /// <summary>Trainings draw one of five bias weights, each this many times the one before.</summary>
    private const double BiasStep = 1.5;

    private const double ChanceOfOneFewer = 0.5;
    private const double ChanceOfOneMore = 0.03;
    private const double ChanceOfOneMoreIfOverloaded = 0.25;
    private const double ChanceOfOtherType = 0.25;

    private readonly Problem problem;
    private readonly SomEngine engine;
    private readonly SomRecipe[] recipes;
    private readonly ArcChoice choice;
    private readonly TrainingSet set;
    private readonly List<Route> routes = [];
    private readonly List<(int Route, int First, int End)> arcs = [];

    /// <summary>A retrainer of whole routes, which redraws what a search by small moves cannot.</summary>
    public Retrainer(Problem problem)
        : this(new SomEngine(problem), SomRecipes.Segment)
    {
    }

    public Retrainer(SomEngine engine, SomRecipe recipe)
    {
        (problem, this.engine) = (engine.Input.Problem, engine);
        recipes = [.. Enumerable.Range(0, 5).Select(step => WithBias(recipe, Math.Pow(BiasStep, step - 2)))];
        (choice, set) = (new ArcChoice(problem), new TrainingSet(problem));
    }

    /// <summary>Whether long routes are mostly retrained in arcs with pinned ends, which is much cheaper.</summary>
    public bool CutsArcs { get; init; }

    /// <summary>How many trainings the last call made.</summary>
    public long Trainings { get; private set; }

    /// <summary>A plan for the same stops that is no worse, and feasible if the given one is.</summary>
    public Plan Improve(Plan plan, Rng rng, long trainings, Deadline deadline) => Improve(
        plan, new IdleVehicles(problem, plan.Routes.Where(route => route.Stops.Length > 0)), rng, trainings, deadline);

    /// <summary>The same for a part of a plan, which may use these idle vehicles. The first training is recorded.</summary>
    public Plan Improve(
        Plan plan, IdleVehicles idle, Rng rng, long trainings, Deadline deadline, SomRecorder? recorder = null)
    {
        Load(plan);
        for (Trainings = 0; Trainings < trainings && routes.Count > 0 && !deadline.Passed; Trainings++)
        {
            var (old, fresh) = Train(idle, rng, deadline, Trainings == 0 ? recorder : null);
            KeepIfNoWorse(old, fresh, idle);
        }

        return new Plan([.. routes]);
    }

    /// <summary>One training, however it turns out: some routes of the plan, and those that would replace them.</summary>
    public (Route[] Old, Route[] Fresh) Redraw(Plan plan, Rng rng, Deadline deadline)
    {
        Load(plan);
        var (old, fresh) = Train(new IdleVehicles(problem, routes), rng, deadline, recorder: null);
        return (old, Array.FindAll(fresh, route => route.Stops.Length > 0));
    }

    /// <summary>The recipe with ν so many times as large in every epoch.</summary>
    private static SomRecipe WithBias(SomRecipe recipe, double factor) => recipe with
    {
        Schedule = recipe.Schedule with
        {
            BiasScale = recipe.Schedule.BiasScale * factor,
            BiasDecay = recipe.Schedule.BiasDecay / factor,
        },
    };

    /// <summary>Gives each arc its ring; at times there is one fewer, one more, or one of another type.</summary>
    private void ChooseVehicles(int stop, IdleVehicles idle, Rng rng)
    {
        var (last, first, end) = arcs[^1];
        var mayGo = end - first == routes[last].Stops.Length && problem.Objective != Objective.Longest;
        if (mayGo && arcs.Count > 1 && rng.NextDouble() < ChanceOfOneFewer && Gather(arcs.Count - 1))
        {
            return;
        }

        var swaps = mayGo && problem.Fleet.Length > 1 && rng.NextDouble() < ChanceOfOtherType;
        var overloaded = RouteScore.Overload(problem, routes[arcs[0].Route]) > 0;
        if ((swaps || rng.NextDouble() < (overloaded ? ChanceOfOneMoreIfOverloaded : ChanceOfOneMore))
            && VehicleChoice.Take(problem, stop, idle, rng) is { } type)
        {
            idle.Return(type);
            if (Gather(swaps ? arcs.Count - 1 : arcs.Count, type) || !swaps)
            {
                return;
            }
        }

        Gather(arcs.Count);
    }

    /// <summary>Sets up all arcs' stops with so many of their rings, and says whether the load could fit.</summary>
    private bool Gather(int rings, int? newType = null)
    {
        set.Clear();
        foreach (var (index, first, end) in arcs)
        {
            var (type, stops) = routes[index];
            set.AddStops(stops.AsSpan(first..end));
            if (set.Vehicles.Length < rings)
            {
                set.AddVehicle(type, stops.AsSpan(..first), stops.AsSpan(end..));
            }
        }

        if (newType is { } added)
        {
            set.AddVehicle(added);
        }

        return set.HasRoom();
    }

    private void Load(Plan plan)
    {
        routes.Clear();
        routes.AddRange(plan.Routes.Where(route => route.Stops.Length > 0));
    }

    private (Route[] Old, Route[] Fresh) Train(IdleVehicles idle, Rng rng, Deadline deadline, SomRecorder? recorder)
    {
        ChooseVehicles(choice.Choose(routes, CutsArcs, rng, arcs), idle, rng);
        engine.Train(set, recipes[rng.Next(recipes.Length)], rng, deadline, recorder);
        var old = new Route[arcs.Count];
        var fresh = engine.Best.Routes();
        for (var ring = 0; ring < arcs.Count; ring++)
        {
            var (index, first, end) = arcs[ring];
            var stops = (old[ring] = routes[index]).Stops;
            if (end - first < stops.Length)
            {
                int[] spliced = [.. stops.AsSpan(..first), .. fresh[ring].Stops, .. stops.AsSpan(end..)];
                fresh[ring] = old[ring] with { Stops = spliced };
            }
        }

        return (old, fresh);
    }

    private void KeepIfNoWorse(Route[] old, Route[] fresh, IdleVehicles idle)
    {
        if (RouteScore.Of(problem, old).Beats(RouteScore.Of(problem, fresh)) || CheckerObjects(old, fresh))
        {
            return;
        }

        routes.RemoveAll(old.Contains);
        Array.ForEach(old, route => idle.Return(route.Type));
        foreach (var route in fresh.Where(route => route.Stops.Length > 0))
        {
            routes.Add(route);
            idle.Take(route.Type);
        }
    }

    private bool CheckerObjects(Route[] old, Route[] fresh) =>
        (problem.Has(Unseen) || problem.Objective != Objective.Distance)
        && PlanChecker.Check(problem, new Plan([.. routes])).Score
            .Beats(PlanChecker.Check(problem, new Plan([.. routes.Except(old), .. fresh])).Score);
}
