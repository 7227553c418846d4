namespace SomCluster.Cli.Options;

/// <summary>Tells when two paths lead to one file.</summary>
internal static class RealPath
{
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path with every symbolic link on it followed. The file need not exist.</summary>
    public static string Of(string path)
    {
        if (path.Length == 0)
        {
            return path;
        }

        var file = new FileInfo(path);
        var full = (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName)
            ?? file.FullName;
        return Path.GetDirectoryName(full) is { } folder ? Path.Combine(Of(folder), Path.GetFileName(full)) : full;
    }
}
