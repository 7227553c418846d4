using SomCluster.Cli.Shell;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>Where the answer or the error goes. A file is written in place, so it may be a pipe.</summary>
internal sealed class VroomOutput(string? path, Terminal terminal) : IDisposable
{
    private FileStream? file;

    /// <summary>Empties the file, so that a path that cannot be written is refused before any solving.</summary>
    public void Open() => WriteWhole(_ => { });

    public void Warn(string warning) => Say($"[Warning] {warning}");

    public void Write(VroomAnswer answer) => WriteWhole(stream => AnswerWriter.Write(stream, answer));

    public void Write(VroomError error)
    {
        Say($"[Error] {error.Message}");
        try
        {
            WriteWhole(error.Write);
        }
        catch (InputException) when (path is not null)
        {
            error.Write(terminal.Out);
        }
    }

    public void Dispose() => file?.Dispose();

    private void WriteWhole(Action<Stream> write)
    {
        using var whole = new MemoryStream();
        write(whole);
        try
        {
            var target = path is null
                ? terminal.Out
                : file ??= new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            whole.WriteTo(target);
            target.Flush();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path ?? "Standard output"} cannot be written. {error.Message}", error);
        }
    }

    private void Say(string line)
    {
        terminal.Error.WriteLine(Terminal.Printable(line));
        terminal.Error.Flush();
    }
}
