using SomCluster.Routing.Results;

namespace SomCluster.Solvers.Jobs;

/// <summary>A <see cref="Ledger"/> as it is stored.</summary>
internal sealed record LedgerState(
    Plan? Best, string BestSource, double ImprovedAt, WorkCounts Counts, string[] Notes, Trace Trace);
