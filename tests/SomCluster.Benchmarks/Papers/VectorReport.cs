using System.Runtime.Intrinsics;

namespace SomCluster.Benchmarks;

/// <summary>Prints the Fuzzy SOM's time on CMT5 at each vector width and on all threads, with one build.</summary>
internal sealed class VectorReport(Protocol protocol, string program, int replications)
{
    /// <summary>
    /// A short job's ratio is mostly compiling and noise, so threads are also timed on longer jobs, in turns.
    /// </summary>
    private const int Longer = 4;

    private const int Turns = 3;

    public void Print()
    {
        var instance = new Instance(
            protocol.Folder.PathOf("cvrp/CMT5.vrp"), new() { Vehicles = 17, Rounding = Rounding.None });
        var table = new Table(
            $"`fuzzy-som` on {instance.Name}, {replications} replications: the job's time; {protocol}.",
            "run",
            new("cost"),
            new("seconds"),
            new("speed-up over scalar"),
            new("over the row above"),
            Column.YesOrNo("same plan"));
        Attempt[]? scalar = null;
        Attempt[]? above = null;
        foreach (var solver in Contenders())
        {
            var runs = protocol.Run(instance, solver);
            scalar ??= runs;
            table.Row(
                solver.Name,
                runs.Average(run => run.Cost),
                SecondsOf(runs),
                SecondsOf(scalar) / SecondsOf(runs),
                SecondsOf(above ?? runs) / SecondsOf(runs),
                runs.Zip(scalar).All(pair => pair.First.HasSamePlanAs(pair.Second)) ? 1 : 0);
            above = runs;
        }

        PrintThreads(instance);
    }

    private void PrintThreads(Instance instance)
    {
        var table = new Table(
            $"The same with {Longer * replications} replications, in turns.",
            "turn",
            new("1 thread: seconds"),
            new($"{protocol.Threads} threads: seconds"),
            new("speed-up"));
        double Time(int threads) => SecondsOf(protocol.Run(instance, new CommandSolver(
            "fuzzy-som",
            program,
            new() { Method = "fuzzy-som", Replications = Longer * replications, Threads = threads })));
        for (var turn = 1; turn <= Turns; turn++)
        {
            var (alone, together) = (Time(1), Time(protocol.Threads));
            table.Row($"{turn}", alone, together, alone / together);
        }
    }

    private static double SecondsOf(Attempt[] runs) => runs.Average(run => run.JobSeconds);

    private IEnumerable<CommandSolver> Contenders()
    {
        var widest = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        yield return Contender("scalar", 1, ("DOTNET_EnableHWIntrinsic", "0"));
        for (var bits = 128; bits < widest; bits *= 2)
        {
            yield return Contender($"{bits} bits", 1, ("DOTNET_PreferredVectorBitWidth", $"{bits}"));
        }

        yield return Contender($"{widest} bits", 1);
        yield return Contender($"{widest} bits, {protocol.Threads} threads", protocol.Threads);
    }

    private CommandSolver Contender(string name, int threads, params (string Name, string Value)[] variables) =>
        new(name, program, new() { Method = "fuzzy-som", Replications = replications, Threads = threads })
        {
            Variables = variables.ToDictionary(),
        };
}
