namespace SomCluster.Cluster.Store;

/// <summary>Tells where SQLite's write-ahead log is unsafe: it needs shared memory, which a network volume does not give.</summary>
internal static class Volume
{
    /// <summary>FUSE counts too: sshfs, bucket mounts and a virtual machine's shared folders all show as that.</summary>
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
}
