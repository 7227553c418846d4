namespace SomCluster.Formats.Files;

/// <summary>Writes a file whole or not at all: first as a draft beside it, which then takes its name.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that <see cref="Write"/> could not write, and leaves nothing behind.</summary>
    public static void Check(string path) => WithDraft(path, (draft, _) => File.Create(draft).Dispose());

    public static void Write(string path, Action<Stream> write) => WithDraft(path, (draft, target) =>
    {
        using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
        {
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            write(stream);
        }

        File.Move(draft, target, overwrite: true);
    });

    private static void WithDraft(string path, Action<string, string> use)
    {
        string? draft = null;
        try
        {
            var target = Target(path);
            draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
            use(draft, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error switch
            {
                DirectoryNotFoundException => "Its folder does not exist.",
                UnauthorizedAccessException => "There is no permission to write there.",
                _ => draft is null ? error.Message : error.Message.Replace(draft, path, StringComparison.Ordinal),
            };
            throw new InputException($"{path} cannot be written. {cause}", error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>The file that the path leads to, so that a link keeps pointing at it.</summary>
    private static string Target(string path)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(true)!.FullName;
        return Directory.Exists(target) ? throw new IOException("It is a folder.")
            : File.Exists(target) && new FileInfo(target).IsReadOnly ? throw new IOException("It is read-only.")
            : target;
    }
}
