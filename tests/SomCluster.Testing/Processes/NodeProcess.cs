using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using SomCluster.Formats.Json;

namespace SomCluster.Testing;

/// <summary>A <c>somcluster node</c>, and its API when that is plain HTTP on loopback.</summary>
internal sealed class NodeProcess(string[] command, string address, string url) : ChildProcess(command)
{
    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>What <c>--join</c> takes, and what the cluster calls it.</summary>
    public string Address => address;

    public string Url => url;

    /// <summary>Starts it again, with the same options.</summary>
    public NodeProcess Again() => new(Command, address, url);

    /// <summary>The answer to a GET, or null unless the node answers with success.</summary>
    public async Task<string?> TextAsync(string path)
    {
        try
        {
            return await Client.GetStringAsync(url + path);
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    public async Task<JsonNode?> GetAsync(string path) =>
        await TextAsync(path) is { } text ? JsonNode.Parse(text) : null;

    /// <param name="problem">The problem.</param>
    /// <param name="options">Its options, as JSON.</param>
    public async Task<(HttpStatusCode Status, JsonNode Body)> PostJobAsync(ProblemData problem, string options)
    {
        using var document = new MemoryStream();
        ProblemJson.Write(document, problem.Build());
        var json = $$"""{ "options": {{options}}, "problem": {{Encoding.UTF8.GetString(document.ToArray())}} }""";
        using var body = new StringContent(json, Encoding.UTF8, "application/json");
        using var reply = await Client.PostAsync($"{url}/jobs", body);
        return (reply.StatusCode, JsonNode.Parse(await reply.Content.ReadAsStringAsync()));
    }

    /// <summary>A value from /metrics, or NaN when the node does not answer.</summary>
    public async Task<double> MetricAsync(string name) =>
        (await TextAsync("/metrics"))?.Split('\n')
            .Single(line => line.StartsWith($"{name} ", StringComparison.Ordinal)) is { } found
            ? double.Parse(found[name.Length..], CultureInfo.InvariantCulture)
            : double.NaN;

    /// <summary>Waits until the cluster has just so many members, all up, that offer so many workers.</summary>
    public Task AwaitClusterAsync(int nodes, int threads) => Eventually.TrueAsync(
        $"{address} sees {nodes} nodes with {threads} threads",
        async () => await GetAsync("/nodes") is JsonArray members
            && members.Count == nodes
            && members.All(member => (string)member["state"] == "up")
            && members.Sum(member => (int)member["threads"]) == threads);
}
