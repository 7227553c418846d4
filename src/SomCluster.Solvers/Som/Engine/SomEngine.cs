using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>
/// Trains rings of neurons on stops. Every SOM of the product is this engine with another <see cref="SomRecipe"/>. Its
/// buffers are kept between trainings, and an epoch allocates nothing.
/// </summary>
internal sealed class SomEngine
{
    /// <summary>Stands for the depots in the order of presentation.</summary>
    private const int Depots = -1;

    /// <summary>
    /// Once G is under this share of a ring and no epoch was feasible, a ring that won too much is restricted too.
    /// Sooner than that, the extra restrictions lengthen the plans of problems that do not need them.
    /// </summary>
    private const double SettledGainShare = 0.1;

    private readonly Competition competition;
    private readonly RingPlan won;
    private readonly RingPlan nearest;
    private int[] order = [];

    public SomEngine(Problem problem, RingKernels? kernels = null)
    {
        Input = new SomInput(problem);
        Rings = new Rings(kernels ?? RingKernels.Widest);
        Best = new BestPlan(Input);
        competition = new Competition(Input, Rings);
        won = new RingPlan(Input, Rings);
        nearest = new RingPlan(Input, Rings);
    }

    public SomInput Input { get; }

    public Rings Rings { get; }

    /// <summary>The result of the last training.</summary>
    public BestPlan Best { get; }

    /// <summary>Whether its last epoch had a feasible plan.</summary>
    public bool FeasibleAtEnd { get; private set; }

    /// <summary>How many epochs it ran.</summary>
    public int Epochs { get; private set; }

    private Span<int> Order => order.AsSpan(0, Input.StopCount + 1);

    /// <summary>Trains one ring for each vehicle. There is a plan even if the deadline has passed.</summary>
    /// <param name="set">At least one stop and one vehicle.</param>
    /// <param name="recipe">Which SOM to be.</param>
    /// <param name="rng">Decides the start and the order of the stops.</param>
    /// <param name="deadline">When to stop early.</param>
    /// <param name="recorder">Takes the telemetry and the pictures, if they are wanted.</param>
    public void Train(TrainingSet set, SomRecipe recipe, Rng rng, Deadline deadline, SomRecorder? recorder = null)
    {
        Begin(set, recipe, rng);
        recorder?.Clear();
        var schedule = recipe.Schedule;
        var parameters = new SomParameters(schedule, Rings.Size, recipe.Scales ? 1 : Input.Unit);
        var plan = recipe.ReadOff == PlanReadOff.Winners ? won : nearest;
        var closeEnough = Math.Pow(schedule.CloseEnough * SomInput.MeanDistance, 2);
        recorder?.Picture(this);
        while (true)
        {
            Epochs++;
            rng.Shuffle(Order);
            var farthest = RunEpoch(recipe, parameters, plan.Loads);
            if (Epochs == 1 || Epochs % schedule.ControlInterval == 0)
            {
                parameters.Observe(plan.Loads.Fullest());
            }

            if (farthest <= closeEnough || Epochs >= schedule.MostEpochs || parameters.Gain < schedule.LeastGain
                || deadline.Passed)
            {
                recorder?.Picture(this, last: true);
                return;
            }

            if (recipe.Restricts)
            {
                var pressed = recipe.WidensRestriction && !Best.Score.Feasible
                    && parameters.Gain <= SettledGainShare * Rings.Size;
                competition.Restrict(plan.Loads, pressed ? won.Loads : plan.Loads, recipe.RestrictedEpochs);
            }

            if (Epochs % schedule.ControlInterval == 0)
            {
                if (schedule.Controller is { } controller)
                {
                    parameters.Steer(controller);
                }

                recorder?.Step(Epochs, parameters, competition.RestrictedCount);
            }

            parameters.Cool();
            recorder?.Picture(this);
        }
    }

    private void Begin(TrainingSet set, SomRecipe recipe, Rng rng)
    {
        Input.Load(set, recipe.OnSegment);
        Rings.Reset(Input.RingCount, RingSize(recipe), !recipe.TiedToDepot && set.AllReturn);
        recipe.Start.Place(Rings, Input, rng);
        competition.Reset();
        competition.BarsEarly = recipe.BarsEarly;
        won.Clear();
        nearest.Clear();
        Best.Clear();
        Epochs = 0;
        order = order.AtLeast(Input.StopCount + 1);
        for (var turn = 0; turn <= Input.StopCount; turn++)
        {
            order[turn] = turn - 1;
        }
    }

    /// <summary>M: the largest vehicle's share of the neurons, and at least enough for its stops and depots.</summary>
    private int RingSize(SomRecipe recipe)
    {
        var (largest, total) = (0.0, 0.0);
        for (var ring = 0; ring < Input.RingCount && Input.Kinds > 0; ring++)
        {
            (largest, total) = (Math.Max(largest, Input.Capacity(ring, 0)), total + Input.Capacity(ring, 0));
        }

        var rings = total is > 0 and < double.PositiveInfinity ? total / largest : Input.RingCount;
        var stops = Input.StopCount / Math.Max(rings, Input.RingCount / 4.0);
        return (int)Math.Ceiling(Math.Max(recipe.NeuronsPerStop * stops - 1e-9, stops + 3));
    }

    /// <summary>Presents every place once, offers the plan, and gives the worst squared distance of a stop.</summary>
    private float RunEpoch(SomRecipe recipe, in SomParameters parameters, RingLoads loads)
    {
        var schedule = recipe.Schedule;
        var span = schedule.ReachShare * Rings.Size;
        var reach = (int)(schedule.ReachIncludesEnd ? span : span - 1e-9);
        Rings.Neighbourhood.Set(
            schedule.LearningRate, parameters.Gain, parameters.Tension, reach, schedule.TensionOnWholeRing);
        if (!recipe.KeepsBestEpoch)
        {
            Best.Clear();
        }

        var standing = new RingStanding(Input, Rings, loads, parameters.BiasWeight);
        competition.Weigh(recipe.Rule, standing);
        var farthest = Present(recipe, standing);
        FeasibleAtEnd = recipe.ReadOff != PlanReadOff.Nearest && Best.Offer(won);
        if (recipe.ReadOff != PlanReadOff.Winners)
        {
            farthest = ReadOff();
            FeasibleAtEnd |= Best.Offer(nearest);
        }

        return farthest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Present(SomRecipe recipe, in RingStanding standing)
    {
        var (inhibits, followsMoves, farthest) = (recipe.Inhibits, recipe.Rule.FollowsMoves, 0f);
        Free(won);
        foreach (var stop in Order)
        {
            if (stop == Depots)
            {
                PresentDepots(inhibits);
                if (followsMoves)
                {
                    competition.Weigh(recipe.Rule, standing);
                }

                continue;
            }

            var point = Input.Points[stop];
            var winner = competition.Winner(stop, won.Loads);
            farthest = float.MaxNative(farthest, Rings.SquaredDistance(winner, point.X, point.Y));
            if (inhibits)
            {
                Rings.Take(winner);
            }

            Rings.Update(winner, point.X, point.Y);
            won.Assign(winner, stop);
            if (followsMoves)
            {
                competition.Weigh(recipe.Rule, standing with { Moved = winner.Ring });
            }
        }

        return farthest;
    }

    private void PresentDepots(bool inhibits)
    {
        for (var ring = 0; ring < Rings.Count; ring++)
        {
            var start = Input.Starts[ring];
            var winner = DepotNeuron(ring);
            won.AssignDepot(winner);
            if (inhibits)
            {
                Rings.Take(winner);
            }

            Rings.Update(winner, start.X, start.Y);
            if (!Rings.Closed && Input.Ends[ring] is { } end)
            {
                Rings.Update(new Neuron(ring, Rings.Size - 1), end.X, end.Y);
            }
        }
    }

    /// <summary>The depots, and then each stop in the epoch's order, take the nearest free neuron.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float ReadOff()
    {
        Free(nearest);
        for (var ring = 0; ring < Rings.Count; ring++)
        {
            var neuron = DepotNeuron(ring);
            nearest.AssignDepot(neuron);
            Rings.Take(neuron);
        }

        var farthest = 0f;
        foreach (var stop in Order)
        {
            if (stop != Depots)
            {
                var point = Input.Points[stop];
                var neuron = Rings.Nearest(point.X, point.Y, competition.LastRing(stop));
                nearest.Assign(neuron, stop);
                Rings.Take(neuron);
                farthest = float.MaxNative(farthest, Rings.SquaredDistance(neuron, point.X, point.Y));
            }
        }

        return farthest;
    }

    private void Free(RingPlan plan)
    {
        plan.Clear();
        Rings.Neurons.FreeAll();
    }

    private Neuron DepotNeuron(int ring) =>
        Rings.Closed ? Rings.NearestOn(ring, Input.Starts[ring].X, Input.Starts[ring].Y) : new Neuron(ring, 0);
}
