namespace SomCluster.Cluster.Store;

/// <summary>What SQLite does not say about the disk under its file.</summary>
internal static class Volume
{
    /// <summary>
    /// Tells where the write-ahead log is unsafe: it needs shared memory, which a network volume does not give. FUSE
    /// counts too: sshfs, bucket mounts and a virtual machine's shared folders all show as that.
    /// </summary>
    public static bool IsOnNetwork(string folder)
    {
        if (folder.StartsWith(@"\\", StringComparison.Ordinal))
        {
            return true;
        }

        var drive = new DriveInfo(folder);
        return drive.DriveType == DriveType.Network
            || drive.DriveFormat is "virtiofs" or "9p" or "v9fs"
            || drive.DriveFormat.StartsWith("fuse", StringComparison.Ordinal);
    }

    /// <summary>Whether a failure is that of a full disk or a spent quota, by the system's own code for it.</summary>
    public static bool IsLackOfRoom(Exception failure) => failure is IOException { HResult: var code } && (
        OperatingSystem.IsWindows() ? (code & 0xFFFF) is 39 or 112
        : code == 28 || code == (OperatingSystem.IsLinux() ? 122 : 69));

    /// <summary>Whether the folder has no room for one more file, even an empty one.</summary>
    public static bool IsFull(string folder)
    {
        try
        {
            File.Create(Path.Combine(folder, $".{Guid.NewGuid():N}"), 0, FileOptions.DeleteOnClose).Dispose();
            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return IsLackOfRoom(failure);
        }
    }
}
