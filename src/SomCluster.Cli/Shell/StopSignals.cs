using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SomCluster.Cli.Shell;

/// <summary>Turns Ctrl-C and SIGTERM into a request to stop. Asked a second time, the process just ends.</summary>
internal sealed class StopSignals : IDisposable
{
    /// <summary>Wrappers such as <c>timeout</c> and <c>dotnet run</c> deliver one request as two signals.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource stop = new();
    private readonly Stopwatch sinceFirst = new();
    private readonly PosixSignalRegistration interrupt;
    private readonly PosixSignalRegistration terminate;

    public StopSignals()
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle);
    }

    public CancellationToken Token => stop.Token;

    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
        stop.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = sinceFirst.Elapsed < Echo;
        sinceFirst.Start();
        _ = stop.CancelAsync();
    }
}
