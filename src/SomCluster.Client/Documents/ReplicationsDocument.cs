using SomCluster.Routing.Results;

namespace SomCluster.Client.Documents;

/// <summary>The replications of <see cref="WorkCounts"/>, named as in the JSON result.</summary>
internal sealed record ReplicationsDocument(long Run, long Feasible, long FeasibleAtEnd)
{
    public WorkCounts ToCounts(long iterations) => new(Run, Feasible, FeasibleAtEnd, iterations);
}
