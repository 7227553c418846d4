using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Running;

/// <summary>
/// A job as a plain state machine: it numbers the strategy's items, counts each outcome once and in order, and keeps
/// to the budget. Whoever drives it supplies the workers and the clock.
/// </summary>
internal sealed class JobRun
{
    /// <summary>How long an ending job waits for its workers' last outcomes.</summary>
    private const double GraceSeconds = 0.3;

    private readonly Brief brief;
    private readonly Problem problem;
    private readonly SolveOptions budget;
    private readonly Ledger ledger;
    private readonly IStrategy strategy;
    private readonly Queue<WorkItem> uncounted = new();
    private readonly Queue<WorkItem> ready = new();
    private readonly Dictionary<long, Outcome> early = [];
    private readonly Stragglers stragglers = new();
    private long nextNumber;
    private double endingSince = double.PositiveInfinity;

    /// <summary>Starts a job, or resumes one: its clock then goes on from the snapshot's seconds.</summary>
    /// <exception cref="InputException">The options are wrong, or the method does not fit the problem.</exception>
    public JobRun(Problem problem, SolveOptions options, JobSnapshot? saved = null)
    {
        var method = Methods.Admit(problem, options);
        brief = Brief.Of(problem, options);
        this.problem = problem = brief.Problem;
        Options = method.WithDefaultBudget(problem, options);
        budget = method.IteratesInEachReplication ? Options with { Iterations = null } : Options;
        TelemetryColumns = method.TelemetryColumns;
        ledger = new Ledger(problem, TelemetryColumns);
        strategy = method.CreateStrategy(problem, Options with { Initial = brief.Initial }, ledger);
        if (saved is null)
        {
            Begin();
            return;
        }

        ledger.Restore(saved.Ledger);
        if (saved.Strategy is { } state)
        {
            strategy.Restore(state);
        }

        nextNumber = saved.NextNumber;
        uncounted = new Queue<WorkItem>(saved.Out);
        ready = new Queue<WorkItem>(saved.Out);
    }

    /// <summary>Raised with runs and telemetry, once each. A snapshot goes on from the last that was raised.</summary>
    public event Action<RowPage>? Rows
    {
        add => ledger.Rows += value;
        remove => ledger.Rows -= value;
    }

    /// <summary>The options with the method's default budget filled in. Workers need these.</summary>
    public SolveOptions Options { get; }

    public string[] TelemetryColumns { get; }

    public IReadOnlyList<string> Notes => ledger.Notes;

    public bool Finished { get; private set; }

    /// <summary>Time is up or the job was stopped. Items that are running should now be cancelled.</summary>
    public bool Ending => double.IsFinite(endingSince);

    /// <summary>The next item for a free worker, or null when there is none just now.</summary>
    public WorkItem? Next(Moment now)
    {
        Tick(now);
        if (Finished || (ready.Count == 0 && !Fetch(now)))
        {
            return null;
        }

        stragglers.HandOut(ready.Peek(), now);
        return Fit(ready.Dequeue(), now);
    }

    /// <summary>Puts back an item whose worker was lost. <see cref="Next"/> hands it out again.</summary>
    public void Return(WorkItem item)
    {
        stragglers.Forget(item.Number);
        if (Awaits(item.Number) && ready.All(other => other.Number != item.Number))
        {
            ready.Enqueue(item);
        }
    }

    /// <summary>Takes an outcome, and says whether it was new.</summary>
    public bool Accept(Outcome outcome, Moment now)
    {
        stragglers.Answer(outcome.Number, now);
        if (Finished || !Awaits(outcome.Number))
        {
            return false;
        }

        early[outcome.Number] = outcome;
        Tick(now);
        return true;
    }

    /// <summary>Ends the job with its best plan so far, as soon as it has one.</summary>
    public void Stop(Moment now)
    {
        endingSince = Math.Min(endingSince, now.Seconds);
        Tick(now);
    }

    /// <summary>Lets time pass. Call it a few times a second, since a job can end with no outcome arriving.</summary>
    public void Tick(Moment now)
    {
        if (Finished)
        {
            return;
        }

        var stalled = ledger.Best is not null && now.Seconds - ledger.ImprovedAt >= Options.Stall?.TotalSeconds;
        if (!Ending && (stalled || TimeLeft(now) <= 0))
        {
            endingSince = now.Seconds;
        }

        CountInOrder(now with { Ending = Ending });
        while (ready.TryPeek(out var item) && !Awaits(item.Number))
        {
            ready.Dequeue();
        }

        Finished = uncounted.Count == 0 && !Fetch(now);
    }

    public SolveProgress Progress(Moment now) => new()
    {
        Elapsed = TimeSpan.FromSeconds(now.Seconds),
        Fraction = Finished ? 1 : Budget.Used(budget, now.Seconds, ledger.Counts),
        BestCost = ledger.HasFeasible ? brief.Figures(ledger.Best!).Cost : null,
        Vehicles = ledger.Best is { } best ? brief.Figures(best).Routes.Count : 0,
        BestSource = ledger.BestSource,
        TimeLeft = Options.TimeLimit is null ? null : TimeSpan.FromSeconds(Math.Max(0, TimeLeft(now))),
        Counts = ledger.Counts,
        Controller =
            [.. TelemetryColumns.Zip(ledger.Controller, KeyValuePair.Create).Where(pair => !double.IsNaN(pair.Value))],
    };

    /// <summary>The result so far. Before there is any plan, it holds an empty one.</summary>
    public SolveResult Result(Moment now) => Result(brief.Answer(ledger.Best), now);

    private SolveResult Result(CheckedPlan answer, Moment now) => new(answer)
    {
        Method = Options.Method,
        Seed = Options.Seed,
        Elapsed = TimeSpan.FromSeconds(now.Seconds),
        Notes = [.. brief.NotesOn(answer), .. ledger.Notes],
        Counts = ledger.Counts,
        Trace = brief.InWhole(ledger.Trace, answer),
    };

    public JobSnapshot Save(Moment now) => new(now.Seconds, nextNumber, [.. uncounted], strategy.Save(), ledger.Save());

    private void Begin()
    {
        if (problem.StopCount == 0)
        {
            ledger.Offer(Plan.Empty, "no stops", default);
            Finished = true;
        }
        else if (Obstacles.Of(problem) is [_, ..] proofs)
        {
            Array.ForEach(proofs, ledger.Note);
            Finished = true;
        }
        else if (brief.Initial is { } initial && PlanChecker.Check(problem, initial).Feasible)
        {
            ledger.Offer(initial, "the initial plan", default);
        }
    }

    private bool Awaits(long number) =>
        uncounted.TryPeek(out var first) && number >= first.Number && number < nextNumber && !early.ContainsKey(number);

    private bool Fetch(Moment now)
    {
        if (strategy.Next(stragglers.Without(now) with { Ending = Ending }) is not { } item)
        {
            return false;
        }

        item = item with { Number = nextNumber, Seed = Rng.Derive((ulong)Options.Seed, nextNumber) };
        nextNumber++;
        uncounted.Enqueue(item);
        ready.Enqueue(item);
        return true;
    }

    private void CountInOrder(Moment now)
    {
        while (uncounted.TryPeek(out var item))
        {
            if (!early.Remove(item.Number, out var outcome))
            {
                if (item.Essential || (now.Seconds < endingSince + GraceSeconds && !stragglers.GiveUp(item, now)))
                {
                    return;
                }

                outcome = new Outcome { Number = item.Number };
            }

            uncounted.Dequeue();
            ledger.Count(outcome);
            strategy.Accept(item, outcome, now);
        }
    }

    private double TimeLeft(Moment now) => (Options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity) - now.Seconds;

    private WorkItem Fit(WorkItem item, Moment now) =>
        item with { Seconds = Ending ? 0 : Math.Min(item.Seconds, TimeLeft(now)) };
}
