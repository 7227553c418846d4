using System.Text;

namespace SomCluster.Cluster.Security;

/// <summary>The files in a folder of secrets.</summary>
internal static class SecretFiles
{
    public const string Root = "ca.crt";
    public const string NodeCertificate = "node.crt";
    public const string NodeKey = "node.key";
    public const string ApiCertificate = "api.crt";
    public const string ApiKey = "api.key";
    public const string Token = "token";

    /// <summary>A second token that nodes accept during a renewal. It is missing or empty at other times.</summary>
    public const string OtherToken = "token.other";

    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>The files of a set that has just been made.</summary>
    public static IReadOnlyList<string> Set { get; } = [Root, NodeCertificate, NodeKey, ApiCertificate, ApiKey, Token];

    public static string ReadIfThere(string folder, string name) =>
        File.Exists(Path.Combine(folder, name)) ? Read(folder, name) : "";

    /// <summary>Replaces files one by one, so that a reader sees each either old or new, and never in part.</summary>
    public static void Replace(string folder, params (string Name, string Text)[] files)
    {
        var drafts = WriteNew(folder, [.. files.Select(file => ($".{Guid.NewGuid():N}", file.Text.Trim()))]);
        foreach (var (draft, file) in drafts.Zip(files))
        {
            File.Move(draft, Path.Combine(folder, file.Name), overwrite: true);
        }
    }

    public static string Read(string folder, string name)
    {
        var path = Path.Combine(folder, name);
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path} is missing. `somcluster secrets DIR` makes the secrets.", failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read {path}: {failure.Message}", failure);
        }
    }

    /// <summary>Writes all of the files or none, for their owner's eyes only, and returns their paths.</summary>
    public static IReadOnlyList<string> WriteNew(string folder, (string Name, string Text)[] files)
    {
        if (files.Select(file => Path.Combine(folder, file.Name)).FirstOrDefault(Path.Exists) is { } taken)
        {
            throw new InputException($"{taken} already exists, and secrets are never overwritten. "
                + "Name a new folder, or replace them with --renew.");
        }

        var written = new List<string>();
        try
        {
            var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(folder);
            }
            else
            {
                Directory.CreateDirectory(folder, OwnerOnly | UnixFileMode.UserExecute);
                options.UnixCreateMode = OwnerOnly;
            }

            foreach (var (name, text) in files)
            {
                var path = Path.Combine(folder, name);
                using var stream = new FileStream(path, options);
                written.Add(path);
                stream.Write(Encoding.ASCII.GetBytes(text + "\n"));
                stream.Flush(flushToDisk: true);
            }

            return written;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            written.ForEach(File.Delete);
            throw new InputException($"Cannot write the secrets to '{folder}': {failure.Message}", failure);
        }
    }
}
