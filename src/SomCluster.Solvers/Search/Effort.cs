using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>Counts a search's iterations against a number of them, a time, or both.</summary>
/// <param name="iterations">How many it may make.</param>
/// <param name="seconds">The time over which its progress runs from 0 to 1; infinity to go by iterations alone.</param>
/// <param name="deadline">When it must stop in any case.</param>
internal sealed class Effort(long iterations, double seconds, Deadline deadline)
{
    private const int Batch = 128;

    public long Done { get; private set; }

    /// <summary>The clock counts only when it is clearly ahead, so a generous time limit changes no plan.</summary>
    public double Progress
    {
        get
        {
            var (byWork, byTime) = ((double)Done / iterations, deadline.Elapsed / seconds);
            return Math.Min(1, byTime > byWork + 0.03 ? byTime : byWork);
        }
    }

    /// <summary>How many iterations to make before asking again; 0 when it is over.</summary>
    public int Take(int most = Batch)
    {
        var over = deadline.Passed || deadline.Elapsed >= seconds;
        var count = over ? 0 : (int)Math.Min(Math.Min(most, Batch), iterations - Done);
        Done += count;
        return count;
    }
}
