using System.Text.RegularExpressions;

namespace SomCluster.EndToEnd.Tests;

/// <summary>Programs that were written for the libraries of version 1.0, against today's.</summary>
[Collection(nameof(Release))]
public sealed partial class ReleasedLibraryTests(ReleasedBuild released)
{
    private const string ProjectFile = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <InvariantGlobalization>true</InvariantGlobalization>
            <GenerateDependencyFile>false</GenerateDependencyFile>
          </PropertyGroup>
          <ItemGroup>
            <!-- The libraries are taken from beside the command, which leaves some of their needs to this framework. -->
            <FrameworkReference Include="Microsoft.AspNetCore.App" />
            <Reference Include="$(Libraries)/SomCluster.Routing.dll" />
            <Reference Include="$(Libraries)/SomCluster.Formats.dll" />
            <Reference Include="$(Libraries)/SomCluster.Cluster.dll" />
          </ItemGroup>
        </Project>
        """;

    /// <summary>The manual's program, and then what it says of files.</summary>
    private const string WithFiles = """
        var reading = SomCluster.Formats.ProblemFile.Read("couriers.json", new() { Vehicles = 3 });
        var day = await Solver.SolveAsync(reading.Problem, new() { Iterations = 2000 });
        SomCluster.Formats.ResultFile.Write("plan.html", day);
        Console.WriteLine($"{reading.Problem.StopCount} stops, feasible: {day.Plan.Feasible}");
        """;

    [HistoryFact]
    public async Task Its_manuals_program_runs_on_todays_libraries_with_or_without_being_compiled_again()
    {
        var example = ProgramAndOutput().Match(ReleasedBuild.Read("docs/library.md").ReplaceLineEndings("\n"));
        var expected = $"{example.Groups["output"].Value}8 stops, feasible: True\n";
        using var site = new Site();
        var shell = new Shell(site.PathOf(""));
        File.WriteAllText(site.PathOf("Program.cs"), example.Groups["program"].Value + WithFiles);
        File.WriteAllText(site.PathOf("Program.csproj"), ProjectFile);
        File.WriteAllText(site.PathOf("couriers.json"), ReleasedBuild.Read("samples/couriers.json"));
        Task BuildAsync(string libraries, string name) => shell.RunAsync(
            "dotnet", "build", $"-p:Libraries={libraries}", "--output", $"bin/{name}", "--no-incremental");
        async Task<string> RunAsync() => (await shell.RunAsync("dotnet", "bin/new/Program.dll")).ReplaceLineEndings("\n");

        await BuildAsync(await released.Output, "old");
        var compiledThen = File.ReadAllBytes(site.PathOf("bin/old/Program.dll"));
        await BuildAsync(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory), "new");

        Assert.Equal(expected, await RunAsync());
        File.WriteAllBytes(site.PathOf("bin/new/Program.dll"), compiledThen);
        Assert.Equal(expected, await RunAsync());
        Assert.Contains("bookshop", File.ReadAllText(site.PathOf("plan.html")));
    }

    /// <summary>The build fails when a library departs from these lists, so they need only keep their lines.</summary>
    [HistoryFact]
    public void Every_public_member_that_it_had_is_still_listed() => Assert.All(["Routing", "Formats", "Cluster"], name =>
    {
        var folder = $"src/SomCluster.{name}";
        var then = ReleasedBuild.Read($"{folder}/PublicAPI.Shipped.txt").ReplaceLineEndings("\n").TrimEnd().Split('\n');
        var lists = Path.Combine(Repository.Root, folder, "PublicAPI");

        Assert.Empty(then.Except(File.ReadLines($"{lists}.Shipped.txt")));
        Assert.DoesNotContain("*REMOVED*", File.ReadAllText($"{lists}.Unshipped.txt"));
    });

    [GeneratedRegex("```csharp\n(?<program>.*?)```.*?```text\n(?<output>.*?)```", RegexOptions.Singleline)]
    private static partial Regex ProgramAndOutput();
}
