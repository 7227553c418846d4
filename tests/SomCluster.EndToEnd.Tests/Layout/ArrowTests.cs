using System.Reflection;
using System.Xml.Linq;

namespace SomCluster.EndToEnd.Tests;

/// <summary>Cli -> Client -> Cluster -> Solvers -> Routing, and Cli -> Client -> Formats -> Routing.</summary>
public sealed class ArrowTests
{
    private static readonly Dictionary<string, string[]> Arrows = new()
    {
        ["SomCluster.Cli"] = ["SomCluster.Client", "SomCluster.Cluster", "SomCluster.Formats"],
        ["SomCluster.Client"] = ["SomCluster.Cluster", "SomCluster.Formats"],
        ["SomCluster.Cluster"] = ["SomCluster.Solvers"],
        ["SomCluster.Formats"] = ["SomCluster.Routing"],
        ["SomCluster.Routing"] = [],
        ["SomCluster.Solvers"] = ["SomCluster.Routing"],
    };

    [Fact]
    public void Each_project_refers_to_the_next_ones_and_no_others()
    {
        var found = Directory.GetDirectories(Path.Combine(Repository.Root, "src"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .ToDictionary(project => Path.GetFileNameWithoutExtension(project), ReferencesOf);

        Assert.Equal(Arrows, found);
    }

    [Theory]
    [InlineData("SomCluster.Routing")]
    [InlineData("SomCluster.Solvers")]
    public void The_model_and_the_solvers_use_no_package_and_no_network(string name)
    {
        var used = Assembly.Load(name).GetReferencedAssemblies().Select(assembly => assembly.Name);

        Assert.All(used, library => Assert.Matches(@"^(System\.(?!Net\.|Console)|SomCluster\.Routing$)", library));
    }

    private static string[] ReferencesOf(string project) =>
    [
        .. XDocument.Load(project).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")))
            .Order(StringComparer.Ordinal),
    ];
}
