using System.CommandLine;
using SomCluster.Testing;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>Runs a <see cref="Soak"/>, and prints what it did.</summary>
internal static class SoakCommand
{
    private static readonly Option<int> Faults =
        new("--faults") { Description = "How many faults.", DefaultValueFactory = _ => 1000 };

    private static readonly Option<int?> Seed = new("--seed") { Description = "Repeats a soak. Random by default." };
    private static readonly Option<double?> Minutes = new("--minutes") { Description = "Begins no round after this time." };
    private static readonly Option<bool> Sqlite =
        new("--sqlite") { Description = "One coordinator node on SQLite, in place of three on PostgreSQL." };

    public static Command Create()
    {
        var command = new Command("soak", $"Kills, freezes and partitions a cluster that runs jobs. Needs {Soak.Needs}.")
        {
            Faults, Seed, Minutes, Sqlite, Executable,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken interrupted)
    {
        var (seed, onPostgres) = (parsed.GetValue(Seed) ?? Random.Shared.Next(), !parsed.GetValue(Sqlite));
        if (!Network.Available || (onPostgres && !PostgresServer.Available))
        {
            throw new IOException($"The soak needs {Soak.Needs}, and --sqlite or {PostgresServer.Needs}.");
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        stop.CancelAfter(parsed.GetValue(Minutes) is { } minutes ? TimeSpan.FromMinutes(minutes) : Timeout.InfiniteTimeSpan);
        using var site = new Site { Program = ExecutableIn(parsed), Config = Soak.Config };
        var soak = new Soak(site, seed, onPostgres, Console.Error.WriteLine);
        Console.Error.WriteLine($"Seed {seed}");
        try
        {
            await soak.RunAsync(parsed.GetValue(Faults), stop.Token);
            Print(soak, site, seed);
            return 0;
        }
        catch (InvalidOperationException failure)
        {
            Console.Error.WriteLine(failure.Message);
            return 1;
        }
        finally
        {
            var logs = Path.Combine(Path.GetTempPath(), $"somcluster-soak-{seed}.log");
            await File.WriteAllTextAsync(logs, site.Logs, CancellationToken.None);
            Console.Error.WriteLine($"The nodes' logs are in {logs}.");
        }
    }

    private static void Print(Soak soak, Site site, int seed)
    {
        var table = new Table($"A soak with seed {seed}, which broke no promise.", "what", new Column("count", "N0"));
        table.Row("faults", soak.Faults.Count);
        foreach (var (kind, count) in soak.Faults.CountBy(fault => fault.Kind).OrderBy(kind => kind.Key))
        {
            table.Row($"- {kind}", count);
        }

        table.Row("jobs accepted, each found once in the store", soak.Jobs.Accepted);
        table.Row("- that ended as a local run does", soak.Jobs.Compared);
        table.Row("- that were cancelled", soak.Jobs.Cancelled);
        table.Row("terms", site.Count("This node is the coordinator"));
        table.Row("resumptions from a checkpoint", site.Count("resumes from its checkpoint"));
        table.Row("times that work was handed out again", site.Count("handed out again"));
        table.Row("outages of the store that a coordinator saw", site.Count("Running jobs go on"));
        double[] recoveries = [.. soak.Recoveries.DefaultIfEmpty().Order()];
        table.Row("seconds until whole after a round, the median", recoveries[recoveries.Length / 2]);
        table.Row("seconds until whole after a round, the most", recoveries[^1]);
    }
}
