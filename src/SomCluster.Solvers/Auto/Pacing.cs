using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// Shares a job's budget among passes, and a pass's among its rounds. A pass is one whole cooling. There are several
/// when the budget is a long time, a number of replications or a stall time.
/// </summary>
internal sealed class Pacing(Problem problem, SolveOptions options, Ledger ledger)
{
    /// <summary>Iterations a second on one worker, until some have been measured.</summary>
    private const double NominalRate = 7e5;

    /// <summary>A budget of work is laid out for so many, since its plan may not depend on the real ones.</summary>
    private const int NominalWorkers = 2;

    private const int MostReplicationsAtOnce = 8;

    /// <summary>A pass must end, cold, before the job counts as stalled.</summary>
    private const double ShareOfStall = 0.8;

    /// <summary>A long job makes short passes first, each this much shorter than the next.</summary>
    private const double PassGrowth = 30;

    private double passEnd;
    private double passLastIteration;
    private double workerSeconds;
    private double measuredIterations;

    /// <summary>How many replications this pass must count, or 0 when that is free.</summary>
    public int Replications =>
        (int)Math.Min(MostReplicationsAtOnce, options.Replications - ledger.Counts.Replications ?? 0);

    public long IterationsLeft => (long)Math.Min(passLastIteration - ledger.Counts.Iterations, 1e18);

    private double Rate => workerSeconds > 0.05 ? measuredIterations / workerSeconds : NominalRate;

    /// <summary>The time at which the last round should end, so that it can still be merged and checked.</summary>
    private double JobEnd =>
        (options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity) - 0.005 - problem.StopCount * 5e-7;

    /// <summary>Begins a pass, and says whether any budget is left for it.</summary>
    public bool BeginPass(Moment now)
    {
        var paced = options is { Iterations: null, Replications: null };
        var stall = options.Stall?.TotalSeconds * ShareOfStall ?? double.PositiveInfinity;
        passEnd = paced ? Math.Min(NextMilestone(now), now.Seconds + stall) : JobEnd;
        var replications = options.Replications is null
            ? double.PositiveInfinity
            : ledger.Counts.Iterations + Replications * Math.Clamp(2000.0 * problem.StopCount, 2e4, 2e7);
        passLastIteration = Math.Min(options.Iterations ?? double.PositiveInfinity, replications);
        return IterationsLeft > 0 && passEnd > now.Seconds + 0.005;
    }

    /// <summary>
    /// Whether the clock will end the pass. When it will not, nothing may depend on time or on the workers.
    /// </summary>
    public bool IsTimed(Moment now) => double.IsInfinity(passLastIteration) || IterationsLeft > 2 * IterationsInTime(now);

    /// <summary>How many workers a round should keep busy.</summary>
    public int Workers(Moment now) => RoundSettings.WorkersFor(options, IsTimed(now) ? now.Workers : NominalWorkers);

    /// <summary>About how many iterations the pass has yet to make.</summary>
    public double Expected(Moment now) => IsTimed(now) ? IterationsInTime(now) : IterationsLeft;

    /// <summary>When a round that may use this share of the rest should end; infinity when work is what counts.</summary>
    public double EndOf(double share, Moment now) =>
        IsTimed(now) ? now.Seconds + Math.Max(0, passEnd - now.Seconds) * share : double.PositiveInfinity;

    public bool IsSpent(Moment now) => IterationsLeft <= 0 || now.Seconds >= passEnd;

    public void Measure(Outcome outcome)
    {
        workerSeconds += outcome.Counts.Iterations > 0 ? outcome.Seconds : 0;
        measuredIterations += outcome.Counts.Iterations;
    }

    public PacingState Save() => new(passEnd, passLastIteration, workerSeconds, measuredIterations);

    public void Restore(PacingState state) => (passEnd, passLastIteration, workerSeconds, measuredIterations) = state;

    /// <summary>
    /// A hot plan is a poor one, so without the short passes a long job that is stopped would have little to show.
    /// </summary>
    private double NextMilestone(Moment now)
    {
        var end = JobEnd;
        while (double.IsFinite(end) && end / PassGrowth > 1 + 2 * now.Seconds)
        {
            end /= PassGrowth;
        }

        return end;
    }

    private double IterationsInTime(Moment now) => Math.Max(0, passEnd - now.Seconds) * Math.Max(1, now.Workers) * Rate;
}
