using System.Diagnostics;

namespace SomCluster.Benchmarks;

/// <summary>
/// Feeds one parser mutations of its seeds. An input that is accepted, or refused in new words, is mutated further, which
/// leads deeper into the parser with no instrumentation.
/// </summary>
/// <param name="target">The parser.</param>
/// <param name="seed">Fixes the sequence of inputs.</param>
/// <param name="folder">Where the inputs that it fails on are kept.</param>
internal sealed class Fuzzer(FuzzTarget target, int seed, string folder)
{
    private const int MostKept = 300;

    private static readonly TimeSpan LongestRead = TimeSpan.FromSeconds(20);

    private readonly Random random = new(seed);
    private readonly List<byte[]> kept = [.. target.Seeds];
    private readonly HashSet<string> refusals = [];
    private readonly HashSet<string> crashes = [];

    public long Inputs { get; private set; }

    public long Accepted { get; private set; }

    /// <summary>Different messages, as far as their first words tell.</summary>
    public int Refusals => refusals.Count;

    /// <summary>Different places at which it crashed.</summary>
    public int Crashes => crashes.Count;

    public double SlowestSeconds { get; private set; }

    /// <summary>Runs for a time of CPU. A hang ends the process, since a thread cannot be stopped.</summary>
    public void Run(TimeSpan cpu)
    {
        Array.ForEach(target.Seeds, RequireGood);
        var (mutator, until) = (new Mutator(random, target.Seeds), Environment.CpuUsage.TotalTime + cpu);

        // The input under way is on the disk, for a hang or an overflow of the stack.
        var path = Path.Combine(folder, $"{target.Name}-last");
        using (var last = File.OpenHandle(path, FileMode.Create, FileAccess.Write))
        using (var watchdog = new Timer(_ => Hang(path)))
        {
            while (Environment.CpuUsage.TotalTime < until)
            {
                var input = mutator.Mutate(random.Next(3) == 0 ? Any(target.Seeds) : Any(kept));
                RandomAccess.Write(last, input, 0);
                RandomAccess.SetLength(last, input.Length);
                watchdog.Change(LongestRead, Timeout.InfiniteTimeSpan);
                Try(input);
            }
        }

        File.Delete(path);
    }

    private static void Hang(string path)
    {
        Console.Error.WriteLine($"{path} was not read within {LongestRead.TotalSeconds} s.");
        Environment.Exit(1);
    }

    /// <summary>A message without what it quotes or counts.</summary>
    private static string Gist(string message) => string.Concat(
        message.Split('\'').Where((_, at) => at % 2 == 0).SelectMany(part => part.Where(char.IsAsciiLetter)).Take(40));

    private byte[] Any(IReadOnlyList<byte[]> inputs) => inputs[random.Next(inputs.Count)];

    /// <summary>Mutations of a seed that is refused would reach little.</summary>
    private void RequireGood(byte[] input)
    {
        try
        {
            target.Read(input);
        }
        catch (InputException refusal)
        {
            Report(input, refusal);
        }
    }

    private void Try(byte[] input)
    {
        var began = Stopwatch.GetTimestamp();
        Inputs++;
        try
        {
            target.Read(input);
            Accepted++;
            Keep(input, random.Next(10) == 0);
        }
        catch (InputException refusal) when (refusal.Message.Length > 0)
        {
            Keep(input, refusals.Add(Gist(refusal.Message)));
        }
        catch (Exception crash)
        {
            Report(input, crash);
        }

        SlowestSeconds = Math.Max(SlowestSeconds, Stopwatch.GetElapsedTime(began).TotalSeconds);
    }

    /// <summary>Inputs that have grown are not kept, or they would soon take all the time.</summary>
    private void Keep(byte[] input, bool wanted)
    {
        if (wanted && input.Length <= 2 * target.Seeds.Max(good => good.Length))
        {
            kept.Add(input);
            kept.RemoveRange(random.Next(kept.Count), kept.Count > MostKept ? 1 : 0);
        }
    }

    private void Report(byte[] input, Exception crash)
    {
        string[] ours = [.. $"{crash.StackTrace}".Split('\n').Where(frame => frame.Contains("at SomCluster.")).Take(4)];
        if (crashes.Add($"{crash.GetType()}{ours[0]}"))
        {
            var path = Path.Combine(folder, $"{target.Name}-{seed}-{Inputs}");
            File.WriteAllBytes(path, input);
            Console.Error.WriteLine($"{path}: {crash.GetType().Name}: {crash.Message}\n{string.Join('\n', ours)}");
        }
    }
}
