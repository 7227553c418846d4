using System.Diagnostics;
using System.Text;

namespace SomCluster.Cli.Shell;

/// <summary>What a command sees of its process: the two output streams, the variables and the time.</summary>
/// <param name="Out">Where the result goes.</param>
/// <param name="Error">Where logs and the progress bar go.</param>
/// <param name="Variable">Gives an environment variable's value, or null.</param>
internal sealed record Terminal(Stream Out, TextWriter Error, Func<string, string?> Variable)
{
    private const int UsualWidth = 100;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly long created = Stopwatch.GetTimestamp();

    /// <summary>Whether a person is watching <see cref="Error"/> on a screen that can redraw a line.</summary>
    public bool Interactive { get; init; }

    /// <summary>Opens standard input.</summary>
    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    /// <summary>The time since the process began.</summary>
    public TimeSpan Elapsed => RuntimeStart + Stopwatch.GetElapsedTime(created);

    public int Width => Interactive && Console.WindowWidth is > 0 and var width ? width : UsualWidth;

    private TimeSpan RuntimeStart { get; init; }

    public static Terminal OfProcess()
    {
        // The runtime starts on one thread, so its processor time is its wall time. The operating system's own start
        // time would also count whatever an entry-point script did before it became this process.
        var runtimeStart = Math.Min(Environment.CpuUsage.TotalTime.TotalSeconds, 0.2);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }

        var error = new StreamWriter(Console.OpenStandardError(), Utf8);
        return new Terminal(Console.OpenStandardOutput(), error, Environment.GetEnvironmentVariable)
        {
            Interactive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            OpenInput = Console.OpenStandardInput,
            RuntimeStart = TimeSpan.FromSeconds(runtimeStart),
        };
    }

    /// <summary>A writer on <see cref="Out"/>. Disposing it flushes it, and leaves the stream open.</summary>
    public TextWriter OpenText() => new StreamWriter(Out, Utf8, leaveOpen: true);

    /// <summary>Text from a user's file, without the characters that would steer a screen or forge a line.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;
}
