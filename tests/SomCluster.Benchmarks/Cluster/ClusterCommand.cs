using System.CommandLine;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>What a cluster of real processes on loopback can do. Every problem is generated.</summary>
internal static class ClusterCommand
{
    private static readonly Dictionary<string, Func<string, Task>> Reports = new()
    {
        ["failover"] = FailoverReport.PrintAsync,
        ["load"] = FailoverReport.PrintUnderLoadAsync,
        ["history"] = HistoryReport.PrintAsync,
        ["workers"] = WorkersReport.PrintAsync,
        ["dispatch"] = DispatchReport.PrintAsync,
        ["busy"] = BusyReport.PrintAsync,
        ["memory"] = MemoryReport.PrintAsync,
    };

    private static readonly Option<string[]> Parts = Choice("--part", "The tables.", Reports.Keys);

    public static Command Create()
    {
        var command = new Command("cluster", "Times a failover, a second worker and the coordinator; watches memory.")
        {
            Parts, Executable,
        };
        command.SetAction(async (parsed, _) =>
        {
            foreach (var part in parsed.GetRequiredValue(Parts))
            {
                await Reports[part](ExecutableIn(parsed));
            }
        });
        return command;
    }
}
