using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using SomCluster.Routing.Results;

namespace SomCluster.Client.Documents;

/// <summary>How the API's documents are written and read. A reader skips the fields of later versions.</summary>
[JsonSerializable(typeof(JobDocument[]))]
[JsonSerializable(typeof(NodeDocument[]))]
[JsonSerializable(typeof(ErrorDocument))]
[JsonSerializable(typeof(ResultFacts))]
[JsonSerializable(typeof(RoadDocument[]))]
[JsonSerializable(typeof(Trace))]
internal sealed partial class ApiJson : JsonSerializerContext
{
    /// <summary>Writes on one line, with quotes and accents left as they are.</summary>
    public static ApiJson Readable { get; } = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectRequiredConstructorParameters = true,
    });

    /// <exception cref="JsonException">It is not that document.</exception>
    public static T Read<T>(ReadOnlySpan<byte> json, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(json, type) ?? throw new JsonException();
}
