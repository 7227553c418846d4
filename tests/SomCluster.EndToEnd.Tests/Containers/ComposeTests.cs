using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

[Collection(nameof(Release))]
public sealed class ComposeTests(FreshClone clone, ITestOutputHelper output)
{
    [ProgramFact("docker-compose")]
    public async Task The_file_is_valid_and_nothing_keeps_workers_from_being_scaled()
    {
        var services = await ComposeService.ReadAllAsync();

        Assert.Equal(services["worker"].Image, Assert.Single(services.Values, service => service.Build is not null).Image);
        Assert.Empty(services["worker"].Ports);
        Assert.Null(services["worker"].ContainerName);
        Assert.All(services["worker"].Volumes, volume => Assert.EndsWith(":ro", volume));
        Assert.DoesNotContain("SOMCLUSTER_ADVERTISE", services["worker"].Environment.Keys);
        Assert.EndsWith($":{Dockerfile.Variables["SOMCLUSTER_HTTP_PORT"]}/tcp", services["coordinator"].Ports.Single());
    }

    [ProgramFact("docker-compose", "git", Namespaces = true)]
    public async Task The_published_nodes_form_a_secured_cluster_as_the_files_start_them()
    {
        var image = await BuildImageAsync();
        var services = await ComposeService.ReadAllAsync();
        using var stack = new ComposeStack(image, services, "coordinator", "worker", "worker", "secrets");
        try
        {
            await RunAsync(stack, Path.Combine(image, "villages.vrp"));
        }
        finally
        {
            output.WriteLine(stack.Logs);
        }
    }

    private static async Task RunAsync(ComposeStack stack, string sample)
    {
        // The second start finds the secrets of the first.
        await SucceedAsync(stack.Up(3));
        await SucceedAsync(stack.Up(3));
        Assert.Equal(1, (await stack.Exec(0, Dockerfile.Words("HEALTHCHECK")).EndAsync()).Code);

        ChildProcess[] nodes = [stack.Up(2), stack.Up(1), stack.Up(0)];
        await Eventually.TrueAsync("both workers have joined", () =>
        {
            Assert.DoesNotContain(nodes, node => node.HasExited);
            return nodes[^1].Count(stack.Address(1)) > 0 && nodes[^1].Count(stack.Address(2)) > 0;
        });
        await SucceedAsync(stack.Exec(0, Dockerfile.Words("HEALTHCHECK")));
        await SucceedAsync(stack.Exec(1, Dockerfile.Words("HEALTHCHECK")));

        string[] solve = ["somcluster", "solve", sample, "--method", "fuzzy-som", "--replications", "20", "--json"];
        var local = JsonNode.Parse(await SucceedAsync(stack.Exec(1, solve)));
        var remote = JsonNode.Parse(await SucceedAsync(stack.Exec(1, [.. solve, "--cluster", "coordinator:8080"])));
        Assert.Equal(local["routes"].ToJsonString(), remote["routes"].ToJsonString());

        foreach (var node in nodes)
        {
            node.Signal("TERM");
            await SucceedAsync(node);
        }
    }

    private static async Task<string> SucceedAsync(ChildProcess process)
    {
        var (code, text) = await process.EndAsync();
        Assert.True(code == 0, $"Exit code {code}. {process.Log}");
        return text;
    }

    /// <summary>Runs the command of each stage, with a folder of the test in place of the root.</summary>
    private async Task<string> BuildImageAsync()
    {
        var image = clone.EmptyFolder("image");
        foreach (var stage in new[] { Dockerfile.Build, Dockerfile.Image })
        {
            var words = stage["RUN"].Single().Split(' ').Select(word => word[0] == '/' ? image + word : word).ToArray();
            await (await clone.Root).RunAsync(words[0], words[1..]);
        }

        File.Copy(Repository.Sample("villages.vrp"), Path.Combine(image, "villages.vrp"));
        await new Shell(image).RunAsync("chmod", "a+rX", "..", ".", "villages.vrp");
        return image;
    }
}
