using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Chaotic;

/// <summary>Hoshino, Kimura and Ikeguchi's search, in which a neuron that fires makes its best move.</summary>
internal sealed class ChaoticSearch : IReplicator
{
    public const int DefaultIterations = 1500;

    /// <summary>γ of equation 1.</summary>
    private const double VehicleCost = 1000;

    /// <summary>The mean distance from the depot, roughly, in the files that the paper's parameters suit.</summary>
    private const double PublishedRadius = 30;

    /// <summary>Longer runs keep every second row, or every third, unless all are asked for.</summary>
    private const int MostRows = 2000;

    private readonly Problem problem;
    private readonly SolveOptions options;
    private readonly bool cross;
    private readonly WindowTables tables;
    private readonly ChaoticParameters parameters;
    private readonly EjectionChain chain;
    private readonly double vehicleCost;

    /// <summary>Down to this many routes, saving one comes before any distance.</summary>
    private readonly int enoughRoutes;

    public ChaoticSearch(Problem problem, SolveOptions options, bool cross)
    {
        (this.problem, this.options, this.cross) = (problem, options, cross);
        tables = new WindowTables(problem);
        chain = new EjectionChain(tables);
        enoughRoutes = problem.Objective == Objective.Vehicles ? 1 : problem.MaxVehicles;

        // β and γ depend on the unit of distance, so they follow it by powers of ten: metres work as kilometres do.
        var radius = tables.Distance[0].Sum() / Math.Max(1, problem.StopCount);
        var unit = radius > 0 && !AsPrinted.In(options)
            ? Math.Pow(10, Math.Round(Math.Log10(radius / PublishedRadius)))
            : 1;
        var given = ChaoticParameters.From(options);
        parameters = given with { GainScale = given.GainScale / unit };
        vehicleCost = problem.Objective == Objective.Vehicles ? VehicleCost * unit : 0;
    }

    public static string[] TelemetryColumns => ["theta", "firing_rate", "max_firing_rate", "vehicles", "distance"];

    public Replication Run(long number, Rng rng, Deadline deadline)
    {
        var best = Start(deadline);
        var plan = new TimedPlan(tables, best);
        var (simple, crossing) = (new SimpleMoves(plan, vehicleCost), new CrossExchange(plan, vehicleCost));
        var neurons = Neurons(plan);

        // With no firing yet, equation 3 gives θ. A random state makes replications differ.
        var rested = AsPrinted.In(options);
        var network = new ChaoticNetwork(
            parameters, [.. neurons.Select(_ => parameters.Threshold * (rested ? 1 : rng.NextDouble()))]);
        var order = Enumerable.Range(0, neurons.Length).ToArray();
        var iterations = (int)Math.Min(options.Iterations ?? DefaultIterations, int.MaxValue - 1);
        var stride = options.AllTelemetry ? 1 : (iterations - 1) / MostRows + 1;
        var rows = new List<TelemetryRow>();
        var iteration = 1;
        for (; iteration <= iterations && neurons.Length > 0 && !deadline.Passed; iteration++)
        {
            if (cross)
            {
                rng.Shuffle<int>(order);
            }

            foreach (var neuron in order)
            {
                var move = RunSwap.None(network.Recover(neuron));
                FindMove(neurons[neuron], simple, crossing, ref move);
                if (network.Fires(neuron, move.Exists ? move.Gain : null))
                {
                    plan.Apply(move);
                    best = Better(best, plan.Routes);
                }
            }

            if (plan.Routes.Length > enoughRoutes && chain.Shorten(plan.Routes) is { } shorter)
            {
                plan.Reset(shorter);
                best = Better(best, plan.Routes);
            }

            network.EndIteration();
            if ((iteration - 1) % stride == 0)
            {
                rows.Add(new TelemetryRow(number, iteration, Readings(network, plan)));
            }
        }

        return new Replication(Complete(best)) { Iterations = iteration - 1, Telemetry = [.. rows] };
    }

    private static double[] Readings(ChaoticNetwork network, TimedPlan plan) =>
        [network.Threshold, network.FiringRate, network.MostRate, plan.Routes.Length, plan.Distance];

    private void FindMove(
        (int Stop, bool Exchanges) neuron, SimpleMoves simple, CrossExchange crossing, ref RunSwap move)
    {
        if (cross)
        {
            crossing.Find(neuron.Stop, ref move);
        }
        else if (neuron.Exchanges)
        {
            simple.Exchange(neuron.Stop, ref move);
        }
        else
        {
            simple.Insert(neuron.Stop, 1, ref move);
        }
    }

    private TimedRoute[] Start(Deadline deadline)
    {
        if (options.Initial is { } initial && PlanChecker.Check(problem, initial) is { Feasible: true } start)
        {
            TimedRoute[] given = [.. start.Routes.Select(route => new TimedRoute(tables, route.Route.Stops))];
            if (given.All(route => route.Feasible))
            {
                return given;
            }
        }

        return BraysyConstruction.Weightings(tables)
            .TakeWhile((_, tried) => tried == 0 || !deadline.Passed)
            .Select(construction => construction.Build())
            .GroupBy(routes => routes.Sum(route => route.Stops.Length))
            .MaxBy(servingSoMany => servingSoMany.Key)!
            .Aggregate(Better);
    }

    /// <summary>The neurons, clockwise round the depot: two a stop, or one for the CROSS-exchange.</summary>
    private (int Stop, bool Exchanges)[] Neurons(TimedPlan plan)
    {
        var (x, y) = (problem.Data.X, problem.Data.Y);
        bool[] kinds = cross ? [false] : [true, false];
        return
        [
            .. from stop in plan.Routes.SelectMany(route => route.Stops)
               orderby problem.HasCoordinates ? -Math.Atan2(y[stop] - y[0], x[stop] - x[0]) : 0, stop
               from exchanges in kinds
               select (stop, exchanges),
        ];
    }

    /// <summary>The best plan so far, or a copy of these routes if they beat it.</summary>
    private TimedRoute[] Better(TimedRoute[] best, TimedRoute[] routes)
    {
        var moreRoutes = Math.Max(routes.Length, enoughRoutes) - Math.Max(best.Length, enoughRoutes);
        return moreRoutes < 0 || (moreRoutes == 0 && TimedPlan.DistanceOf(routes) < TimedPlan.DistanceOf(best))
            ? [.. routes]
            : best;
    }

    /// <summary>Gives each stop that no vehicle can serve a route of its own, for the checker to name.</summary>
    private Plan Complete(TimedRoute[] routes)
    {
        var served = routes.Select(route => route.Stops).ToArray();
        return Plan.Of([.. served, .. Plan.Of(served).Missing(problem).Select(stop => new[] { stop })]);
    }
}
