using System.CommandLine;
using SomCluster.Cli.Experiments;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;
using static SomCluster.Benchmarks.GoodInputs;

namespace SomCluster.Benchmarks;

/// <summary>The readers of an experiment and of its tables, and through them those of <c>solve</c>'s options.</summary>
internal static class ExperimentTargets
{
    /// <param name="folder">An empty folder, for the files that the experiment names.</param>
    public static IEnumerable<FuzzTarget> All(string folder)
    {
        var (experiment, table) = (Corpus("experiment")[0], Corpus("experiment")[1]);
        File.WriteAllBytes(Path.Combine(folder, "yard.vrp"), Corpus("experiment")[2]);
        yield return new("experiment", [experiment], input => Read(folder, input, table));
        yield return new("experiment-table", [table], input => Read(folder, experiment, input));
    }

    private static void Read(string folder, byte[] experiment, byte[] table)
    {
        if (experiment.Contains((byte)'/'))
        {
            throw new InputException("The fuzzer keeps an experiment from naming files outside its folder.");
        }

        var path = Path.Combine(folder, "experiment.json");
        File.WriteAllBytes(path, experiment);
        File.WriteAllBytes(Path.Combine(folder, "table.csv"), table);
        var terminal = new Terminal(Stream.Null, TextWriter.Null, _ => null);
        using var log = new LogOutput(terminal);
        ExperimentFile.Read(new Invocation(new Command("experiment").Parse([]), terminal, log, default), path, folder);
    }
}
