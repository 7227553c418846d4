using k8s;
using YamlDotNet.Serialization;

namespace SomCluster.EndToEnd.Tests;

/// <summary>A service of docker/compose.yaml, as <c>docker-compose config</c> spells it out.</summary>
internal sealed class ComposeService
{
    public string Image { get; set; }

    public Dictionary<string, string>? Build { get; set; }

    public string[]? Entrypoint { get; set; }

    public string[]? Command { get; set; }

    public Dictionary<string, string> Environment { get; set; } = [];

    /// <summary>Each as NAME:PATH:MODE.</summary>
    public string[] Volumes { get; set; } = [];

    public string[] Ports { get; set; } = [];

    [YamlMember(Alias = "container_name", ApplyNamingConventions = false)]
    public string? ContainerName { get; set; }

    public double? Cpus { get; set; }

    /// <summary>What the container runs. An entrypoint of its own discards the image's command.</summary>
    public string[] Words() => Entrypoint is null
        ? [.. Dockerfile.Words("ENTRYPOINT"), .. Command ?? Dockerfile.Words("CMD")]
        : [.. Entrypoint, .. Command ?? []];

    /// <summary>Has docker-compose validate the file, which needs no engine.</summary>
    public static async Task<Dictionary<string, ComposeService>> ReadAllAsync()
    {
        var text = await new Shell(Repository.Root).RunAsync("docker-compose", "-f", "docker/compose.yaml", "config");
        return KubernetesYaml.Deserialize<Document>(text).Services;
    }

    private sealed class Document
    {
        public Dictionary<string, ComposeService> Services { get; set; }
    }
}
