namespace SomCluster.Testing;

/// <summary>A file system in memory, which can be filled to its last byte.</summary>
internal sealed class SmallDisk : IDisposable
{
    public SmallDisk() => Tool.Run(["mount", "-t", "tmpfs", "-o", "size=256m,mode=1777", "tmpfs", Folder]);

    public string Folder { get; } = Directory.CreateTempSubdirectory("somcluster-disk-").FullName;

    private string Ballast => Path.Combine(Folder, "ballast");

    /// <summary>dd ends with an error when the disk is full, as it is meant to here.</summary>
    public void Fill() => Tool.Succeeds("dd", "if=/dev/zero", $"of={Ballast}", "bs=1M", "count=256");

    /// <summary>Leaves room for so many files and folders in all, of which its root is one.</summary>
    public void LimitFiles(int most) => Tool.Run(["mount", "-o", $"remount,nr_inodes={most}", Folder]);

    public void Clear() => File.Delete(Ballast);

    public void Dispose()
    {
        Tool.Run(["umount", "--lazy", Folder]);
        Directory.Delete(Folder);
    }
}
