using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>A plan under search: the way in for callers, who need not know which rules it was compiled for.</summary>
internal abstract class PlanSearch
{
    /// <summary>The plan as it is now.</summary>
    public abstract Plan Current { get; }

    /// <summary>How many iterations of annealing have made the plan dearer and moved a stop to another route.</summary>
    public long Regroupings { get; private set; }

    /// <summary>
    /// The mean cost over the later part of the last annealing. A warm plan's cost jitters too much to be judged by.
    /// </summary>
    public double Level { get; private set; }

    /// <summary>Starts from any plan. Stops that break a rule are left out.</summary>
    /// <remarks>The plain rules are named here so that they can be compiled ahead of time.</remarks>
    public static PlanSearch From(SearchModel model, Plan start, Rng rng) =>
        RuleSet.Of(model) is var rules && rules == typeof(CapacityRule)
            ? new Under<CapacityRule>(model, start, rng)
            : (PlanSearch)Activator.CreateInstance(typeof(Under<>).MakeGenericType(rules), model, start, rng)!;

    /// <summary>Puts each absent stop where it costs least, if it fits anywhere.</summary>
    public abstract void PlaceAbsent();

    /// <summary>The best plan there is, of a <see cref="TinyProblem"/>.</summary>
    public abstract Plan TryEverything();

    /// <inheritdoc cref="Packer{TRules}.Run"/>
    public abstract Plan Pack(Effort effort, int fewestVehicles = int.MaxValue);

    /// <summary>Anneals the plan, and gives the best one that it passed.</summary>
    /// <inheritdoc cref="Annealer{TRules}.Run"/>
    public abstract Plan Anneal(Cooling cooling, Effort effort, double longestElsewhere = double.MaxValue);

    private sealed class Under<TRules>(SearchModel model, Plan start, Rng rng) : PlanSearch
        where TRules : struct, IRule<TRules>
    {
        private readonly WorkingPlan<TRules> plan = PlanLoader<TRules>.Load(model, start);

        public override Plan Current => plan.ToPlan();

        public override void PlaceAbsent() => new RuinAndRecreate<TRules>(model, plan, rng).PlaceAbsent();

        public override Plan TryEverything() => BestSharing.Of(
            model, Array.ConvertAll(model.Vehicles, vehicle => new EveryRoute<TRules>(model, vehicle).Find()));

        public override Plan Pack(Effort effort, int fewestVehicles = int.MaxValue) =>
            new Packer<TRules>(model, plan, rng).Run(effort, fewestVehicles);

        public override Plan Anneal(Cooling cooling, Effort effort, double longestElsewhere = double.MaxValue)
        {
            var walk = new Walk<TRules>(model, plan, rng);
            Level = new Annealer<TRules>(model, plan, walk, rng).Run(cooling, effort, longestElsewhere);
            Regroupings += walk.Regroupings;
            return walk.Best.ToPlan();
        }
    }
}
