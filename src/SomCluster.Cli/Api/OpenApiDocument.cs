using System.Text.Json.Nodes;
using SomCluster.Client.Documents;

namespace SomCluster.Cli.Api;

/// <summary>The API's description, with the JSON problem's own schema set into it.</summary>
internal static class OpenApiDocument
{
    public static string Text { get; } = Compose();

    private static string Compose()
    {
        var document = JsonNode.Parse(Resource("openapi.json"))!;
        var schema = Resource("problem.schema.json")
            .Replace("\"#/", "\"#/components/schemas/Problem/", StringComparison.Ordinal);
        var problem = JsonNode.Parse(schema)!.AsObject();
        problem.Remove("$id");
        problem.Remove("$schema");
        document["components"]!["schemas"]!["Problem"] = problem;
        return document.ToJsonString(ApiJson.Readable.Options);
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(OpenApiDocument).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
