using SomCluster.Formats.Files;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public sealed class DiskTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("somcluster-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void The_format_is_told_from_the_content()
    {
        File.WriteAllText(At("day.json"), Examples.Solomon);

        Assert.Equal("YARD", ProblemFile.Read(At("day.json")).Problem.Name);
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_named_with_the_cause()
    {
        using (var huge = File.Create(At("huge")))
        {
            huge.SetLength(Limits.FileBytes + 1);
        }

        Refused("no such file", () => ProblemFile.Read(At("absent")));
        Refused("is a folder", () => ProblemFile.Read(folder));
        Refused("limit of 1 GiB", () => ProblemFile.Read(At("huge")));
    }

    [Fact]
    public void A_path_that_cannot_be_written_is_refused_beforehand()
    {
        Refused("folder does not exist", () => ResultFile.CheckWritable(At("absent/plan.sol"), null));
        Refused("must end in one of .sol", () => ResultFile.CheckWritable(At("plan.doc"), null));
        Refused("which type of vehicle", () => ResultFile.CheckWritable(At("plan.tour"), Texts.Read(Examples.Fleet)));
        ResultFile.CheckWritable(At("plan.SOL"), null);

        Assert.Empty(Directory.GetFileSystemEntries(folder));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file()
    {
        File.WriteAllText(At("plan.sol"), "old");

        Refused("The disk is full", () => OutputFile.Write(At("plan.sol"), stream =>
        {
            stream.Write("half"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(folder))));
    }

    private static void Refused(string cause, Action action) =>
        Assert.Contains(cause, Assert.Throws<InputException>(action).Message);

    private string At(string name) => Path.Combine(folder, name);
}
