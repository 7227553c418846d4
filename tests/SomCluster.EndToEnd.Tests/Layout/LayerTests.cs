namespace SomCluster.EndToEnd.Tests;

/// <summary>Each project's top folders lie in the order of docs/architecture.md, so no two use each other.</summary>
public sealed class LayerTests
{
    private const string Low = "namespace Toy.Low; static class Rule { public const int Most = 3; }";

    public static TheoryData<string> Projects { get; } =
        [.. Directory.GetDirectories(Path.Combine(Repository.Root, "src")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_has_its_own_namespace_and_uses_only_the_folders_below_it(string project)
    {
        var source = ProjectSource.Of(project);
        var layers = StatedLayers(project);

        string[] faults =
        [
            .. source.Folders.Except(layers).Select(folder => $"{folder} is not among the layers"),
            .. layers.Except(source.Folders).Select(folder => $"There is no folder {folder}"),
            .. source.UpwardUses(layers),
            .. source.Misplaced(),
            .. source.ProjectWideUsings().Except(["SomCluster.Routing.Model"]).Select(name => $"{name} is used everywhere"),
        ];

        Assert.True(faults.Length == 0, string.Join('\n', ["Against \"Layers\" in docs/architecture.md:", .. faults]));
    }

    [Theory]
    [InlineData("High/Top.cs", "namespace Toy.High; class Top { public const int Size = Low.Rule.Most; }", "High.Top.Size")]
    [InlineData("High/Top.cs", "namespace Toy; public static class Top { public const int Size = 1; }", "Top.Size")]
    [InlineData("High/Top.cs", "namespace Toy; public static class T { public static int Of(this int n) => n; }", "4.Of()")]
    [InlineData("Top.cs", "namespace Toy; static class Top { public const int Size = 1; }", "Top.Size")]
    public void A_use_from_below_is_found_even_where_no_using_shows_it(string path, string top, string use)
    {
        var user = $"namespace Toy.Low; class User {{ int n = {use}; }}";
        var source = new ProjectSource("Toy", [("Low/Rule.cs", Low), (path, top), ("Low/User.cs", user)]);

        Assert.Equal([$"Low/User.cs uses {path}"], source.UpwardUses(["Low", "High"]));
        Assert.Empty(source.Misplaced());
    }

    [Fact]
    public void A_type_in_the_wrong_namespace_and_a_project_wide_using_are_found()
    {
        var source = new ProjectSource(
            "Toy", [("High/Rule.cs", Low), ("Low/Open.cs", "global using Toy.Low; namespace Toy.Low; public class Open;")]);

        Assert.Equal(
            ["High/Rule.cs has a type that belongs in Toy.High", "Low/Open.cs has a type that belongs in Toy"],
            source.Misplaced());
        Assert.Equal(["Toy.Low"], source.ProjectWideUsings());
    }

    /// <summary>The folders in the first column of the table under the project's heading.</summary>
    private static string[] StatedLayers(string project) =>
    [
        .. File.ReadLines(Path.Combine(Repository.Root, "docs", "architecture.md"))
            .SkipWhile(line => line != $"### {project}")
            .SkipWhile(line => !line.StartsWith("| ---", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => line.StartsWith('|'))
            .SelectMany(row => row.Split('|')[1].Split(',', StringSplitOptions.TrimEntries)),
    ];
}
