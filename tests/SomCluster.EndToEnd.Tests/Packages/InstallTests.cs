using System.IO.Compression;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SomCluster.EndToEnd.Tests;

[Collection(nameof(Release))]
public sealed partial class InstallTests(FreshClone clone)
{
    private static readonly string Version = typeof(Problem).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion;

    [ProgramFact("git")]
    public async Task The_tool_installs_into_an_empty_folder_and_solves_a_sample_there()
    {
        var folder = clone.EmptyFolder("tool");
        var shell = new Shell(folder);
        File.Copy(Repository.Sample("deliveries.csv"), Path.Combine(folder, "deliveries.csv"));

        var packages = await clone.Packages;
        await shell.RunAsync("dotnet", "tool", "install", "SomCluster.Cli", "--tool-path", ".", "--source", packages);
        var tool = Directory.GetFiles(folder, "somcluster*").Single();
        var output = await shell.RunAsync(
            tool, "solve", "deliveries.csv", "--iterations", "2000", "--json", "--out", "plan.html");

        using var result = JsonDocument.Parse(output);
        Assert.True(result.RootElement.GetProperty("feasible").GetBoolean());
        Assert.Contains("<html", File.ReadAllText(Path.Combine(folder, "plan.html")));
        Assert.Equal(Version, (await shell.RunAsync(tool, "--version")).Trim());
    }

    [ProgramFact("git")]
    public async Task The_program_in_the_manual_builds_against_the_packed_libraries_and_prints_what_it_says()
    {
        var folder = clone.EmptyFolder("program");
        var shell = new Shell(folder);
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "library.md")).ReplaceLineEndings("\n");
        var example = ProgramAndOutput().Match(manual);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), example.Groups["program"].Value);
        File.WriteAllText(Path.Combine(folder, "Program.csproj"), ProjectFile);
        var cache = (await shell.RunAsync("dotnet", "nuget", "locals", "global-packages", "--list")).Split(": ", 2)[1];
        Sources(await clone.Packages, cache.Trim()).Save(Path.Combine(folder, "nuget.config"));

        var output = (await shell.RunAsync("dotnet", "run")).ReplaceLineEndings("\n");

        Assert.NotEmpty(example.Groups["output"].Value);
        Assert.Equal(example.Groups["output"].Value, output);
    }

    [ProgramFact("git")]
    public async Task Every_library_is_packed_with_its_documentation()
    {
        foreach (var name in new[] { "Routing", "Solvers", "Formats", "Cluster", "Client" })
        {
            var path = Path.Combine(await clone.Packages, $"SomCluster.{name}.{Version}.nupkg");
            using var package = ZipFile.OpenRead(path);
            var files = package.Entries.Select(entry => entry.FullName).ToList();

            Assert.Contains($"lib/net10.0/SomCluster.{name}.dll", files);
            Assert.Contains($"lib/net10.0/SomCluster.{name}.xml", files);
        }
    }

    /// <summary>It restores into a folder of its own, so that no package of an earlier build can stand in.</summary>
    private static string ProjectFile => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <InvariantGlobalization>true</InvariantGlobalization>
            <RestorePackagesPath>obj/packages</RestorePackagesPath>
            <NoWarn>NU1603</NoWarn>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="SomCluster.Cluster" Version="{Version}" />
            <PackageReference Include="SomCluster.Formats" Version="{Version}" />
          </ItemGroup>
        </Project>
        """;

    /// <summary>Our packages come from the packed files alone, and what they need from this machine's cache.</summary>
    private static XElement Sources(string packed, string cache)
    {
        (string Key, string Folder, string Pattern)[] sources =
            [("packed", packed, "SomCluster.*"), ("cache", cache, "*")];
        return new XElement(
            "configuration",
            new XElement("packageSources", new XElement("clear"), sources.Select(source =>
                new XElement("add", new XAttribute("key", source.Key), new XAttribute("value", source.Folder)))),
            new XElement("packageSourceMapping", new XElement("clear"), sources.Select(source => new XElement(
                "packageSource",
                new XAttribute("key", source.Key),
                new XElement("package", new XAttribute("pattern", source.Pattern))))));
    }

    [GeneratedRegex("```csharp\n(?<program>.*?)```.*?```text\n(?<output>.*?)```", RegexOptions.Singleline)]
    private static partial Regex ProgramAndOutput();
}
