using SomCluster.Routing.Results;

namespace SomCluster.Client.Documents;

/// <summary>The parts of a JSON result that cannot be worked out again from its routes.</summary>
internal sealed record ResultFacts(
    string Method, long Seed, double Seconds, ReplicationsDocument Replications, long Iterations, string[] Notes)
{
    public SolveResult With(CheckedPlan plan, Trace trace) => new(plan)
    {
        Method = Method,
        Seed = Seed,
        Elapsed = TimeSpan.FromSeconds(Seconds),
        Counts = Replications.ToCounts(Iterations),
        Notes = Notes,
        Trace = trace,
    };
}
