using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class RehearsalTests
{
    /// <summary>Nobody waits for a rehearsal, so one that threw would only make every start slower.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(30)]
    [InlineData(250)]
    public void It_runs_to_its_end(int stops) => Assert.All(
        [Features.Capacity, Features.Capacity | Features.TimeWindows, WorkingDays.EveryRule],
        rules => Assert.Null(Record.Exception(() => Rehearsal.Run(WorkingDays.Of(stops, rules).Build(), new()))));
}
