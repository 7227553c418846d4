using System.Collections.Concurrent;
using System.Diagnostics;

namespace SomCluster.Testing;

/// <summary>A running program, whose output is kept. Disposing it kills it.</summary>
internal class ChildProcess : IDisposable
{
    private readonly ConcurrentQueue<string> log = new();
    private readonly Process process;
    private readonly Task<string> output;

    public ChildProcess(string[] command)
    {
        Command = command;
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var inherited = start.Environment.Keys.Where(name => name.StartsWith("SOMCLUSTER_", StringComparison.Ordinal));
        foreach (var name in inherited.ToList())
        {
            start.Environment.Remove(name);
        }

        process = Process.Start(start);
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
        output = process.StandardOutput.ReadToEndAsync();
    }

    public string[] Command { get; }

    /// <summary>Its standard error so far.</summary>
    public string Log => string.Join('\n', log);

    public bool HasExited => process.HasExited;

    public int ExitCode => process.ExitCode;

    /// <summary>How many lines of its log hold this text.</summary>
    public int Count(string text) => log.Count(line => line.Contains(text, StringComparison.Ordinal));

    /// <summary>As <c>kill -9</c>.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    /// <param name="name">Such as STOP, CONT or TERM.</param>
    public void Signal(string name) => Tool.Run(["sh", "-c", $"kill -{name} {process.Id}"]);

    /// <summary>Lets it run for a moment and freezes it. A shell keeps the time, so a pause of the caller adds none.</summary>
    public void RunFor(TimeSpan time) =>
        Tool.Run(["sh", "-c", $"kill -CONT {process.Id}; sleep {time.TotalSeconds}; kill -STOP {process.Id}"]);

    public async Task<(int Code, string Output)> EndAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return (process.ExitCode, await output);
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
