using System.Text;
using SomCluster.Formats;
using SomCluster.Formats.Json;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>Good inputs: the samples, the files in Corpus, and what the product itself writes.</summary>
internal static class GoodInputs
{
    private static readonly string CorpusFolder =
        Path.Combine(Repository.Root, "tests", "SomCluster.Benchmarks", "Fuzz", "Corpus");

    /// <summary>A small day that has every rule.</summary>
    public static Problem Day { get; } = WorkingDays.Of(8, WorkingDays.EveryRule).Build();

    public static byte[][] Samples(params string[] names) =>
        [.. names.Select(name => File.ReadAllBytes(Repository.Sample(name)))];

    public static byte[][] Corpus(string folder) =>
        [.. Directory.GetFiles(Path.Combine(CorpusFolder, folder)).Order(StringComparer.Ordinal).Select(File.ReadAllBytes)];

    public static byte[][] Texts(params string[] texts) => [.. texts.Select(Encoding.UTF8.GetBytes)];

    public static byte[] Json(Problem problem) => Written(stream => ProblemJson.Write(stream, problem));

    public static SolveResult Solve(Problem problem) =>
        Cluster.Solver.SolveAsync(problem, new() { Iterations = 50, Threads = 1 }).GetAwaiter().GetResult();

    /// <summary>A plan for the problem in each of these formats.</summary>
    public static byte[][] Plans(Problem problem, params string[] formats)
    {
        var result = Solve(problem);
        var writers = formats.Select(format => ResultFile.WriterFor($"plan.{format}", problem));
        return [.. writers.Select(write => Written(stream => write(stream, result)))];
    }

    private static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
