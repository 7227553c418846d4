using System.Runtime.CompilerServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>Iterations of ruin and recreate at one temperature, with the best plan that they pass.</summary>
internal sealed class Walk<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    /// <summary>A change of less than this share of the temperature is rounding.</summary>
    private const double Negligible = 1e-4;

    public RuinAndRecreate<TRules> Move { get; } = new(model, plan, rng);

    public RecordPlan<TRules> Best { get; } = new(model, plan);

    /// <inheritdoc cref="PlanSearch.Regroupings"/>
    public long Regroupings { get; private set; }

    /// <summary>How much worse a change may make the plan, this once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Allowance(double temperature) => -temperature * Math.Log(1 - rng.NextDouble());

    /// <param name="iterations">How many.</param>
    /// <param name="temperature">In units of cost.</param>
    /// <param name="seeds">The stops around which to work; none for anywhere.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int iterations, double temperature, ReadOnlySpan<int> seeds = default)
    {
        for (var move = Move; iterations > 0; iterations--)
        {
            // The threshold is drawn first, so that a change can be given up as soon as it passes it.
            var allowance = Allowance(temperature);
            move.Ruin(seeds.IsEmpty ? move.RandomStop() : seeds[rng.Next(seeds.Length)]);
            if (move.Recreate(allowance))
            {
                Regroupings += plan.Change > Negligible * temperature && plan.ChangeRegroups() ? 1 : 0;
                Best.KeepChange();
            }
            else
            {
                plan.Undo();
            }
        }
    }
}
