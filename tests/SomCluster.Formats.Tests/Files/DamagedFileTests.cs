using System.Text;
using CsCheck;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>A file that is cut short or has bytes changed ends in a result or a clear error.</summary>
public class DamagedFileTests
{
    private static readonly Problem Fleet = Texts.Read(Examples.Fleet);
    private static readonly Problem Yard = Texts.Read(Examples.Vrplib);
    private static readonly Problem Stored = Texts.Read(StoredFiles.Problem);

    private static readonly Dictionary<string, (string Text, Problem? PlanFor)> Samples = new()
    {
        ["vrplib"] = (Examples.Vrplib, null),
        ["fleet"] = (Examples.Fleet, null),
        ["matrix"] = (Examples.Matrix, null),
        ["solomon"] = (Examples.Solomon, null),
        ["json problem"] = (StoredFiles.Problem, null),
        ["json result"] = (StoredFiles.Result, Stored),
        ["sol"] = ("Route #1: 2\nRoute #2:\nRoute #3: 3\nTypes: 1 1 2\nCost 700\n", Fleet),
        ["tour"] = ("NAME : yard\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n4\n3\n2\n-1\nEOF\n", Yard),
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Cut_anywhere(string name)
    {
        var bytes = Encoding.UTF8.GetBytes(Samples[name].Text);

        var refused = Enumerable.Range(0, bytes.Length).Count(length => IsRefused(bytes[..length], name));

        Assert.InRange(refused, 1, bytes.Length);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Changed_anywhere(string name)
    {
        var bytes = Encoding.UTF8.GetBytes(Samples[name].Text);
        var letter = Gen.OneOf(Gen.Byte, Gen.OneOfConst("0123456789-.e \n\"{}[],:"u8.ToArray()));
        var changes = Gen.Select(Gen.Int[0, bytes.Length - 1], letter).Array[1, 3];
        var random = new PCG(1, 7);

        var refused = Enumerable.Range(0, 1500).Count(_ =>
        {
            byte[] changed = [.. bytes];
            Array.ForEach(changes.Generate(random, null, out var _), change => changed[change.Item1] = change.Item2);
            return IsRefused(changed, name);
        });

        Assert.InRange(refused, 1, 1499);
    }

    private static bool IsRefused(byte[] bytes, string name)
    {
        try
        {
            var problem = Samples[name].PlanFor ?? ProblemFile.Read(bytes, "damaged").Problem;
            var plan = Samples[name].PlanFor is null ? Plan.Empty : PlanFile.Read(bytes, "damaged", problem).Plan;
            ResultJson.Write(Stream.Null, new SolveResult(PlanChecker.Check(problem, plan)));
            return false;
        }
        catch (InputException error)
        {
            Assert.StartsWith("damaged", error.Message);
            return true;
        }
    }
}
