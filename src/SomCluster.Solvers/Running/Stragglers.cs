using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Running;

/// <summary>
/// Tells when a job has waited long enough for an item, so that a slow or frozen worker costs only its own share. This
/// concerns the items to which a strategy gave a time, which it never does under a budget of work.
/// </summary>
internal sealed class Stragglers
{
    private const double LeastGrace = 0.05;
    private const double GraceShare = 0.25;

    private readonly Dictionary<long, double> handedOutAt = [];
    private readonly HashSet<long> givenUp = [];
    private double lastAnswerAt = double.NegativeInfinity;

    /// <summary>The moment without the workers that are still busy with an item that was given up.</summary>
    public Moment Without(Moment now) => now with { Workers = Math.Max(1, now.Workers - givenUp.Count) };

    public void HandOut(WorkItem item, Moment now)
    {
        if (double.IsFinite(item.Seconds) && !item.Essential)
        {
            handedOutAt[item.Number] = now.Seconds;
        }
    }

    public void Answer(long number, Moment now)
    {
        Forget(number);
        lastAnswerAt = now.Seconds;
    }

    /// <summary>No worker has the item any more.</summary>
    public void Forget(long number)
    {
        handedOutAt.Remove(number);
        givenUp.Remove(number);
    }

    /// <summary>
    /// Gives the item up if it is overdue, and others have answered and then fallen silent. Where all are late alike, as
    /// over a slow network, none is given up.
    /// </summary>
    public bool GiveUp(WorkItem item, Moment now) =>
        handedOutAt.TryGetValue(item.Number, out var since)
        && lastAnswerAt > since
        && now.Seconds > Math.Max(since + item.Seconds, lastAnswerAt) + Math.Max(LeastGrace, GraceShare * item.Seconds)
        && handedOutAt.Remove(item.Number)
        && givenUp.Add(item.Number);
}
