using System.Text.Json;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Api;

/// <summary>The <c>options</c> of a request.</summary>
internal static class OptionsJson
{
    public static IReadOnlyList<string> Keys { get; } =
    [
        "method", "settings", "seed", "timeLimit", "replications", "iterations", "stall", "recordRings", "recordTelemetry",
        "now", "upset",
    ];

    /// <summary>Reads an object that is known to be well formed. A null counts as not set.</summary>
    public static SolveOptions Read(ReadOnlyMemory<byte> json, Problem problem)
    {
        const int MostBytes = 2 << 20;
        if (json.Length > MostBytes)
        {
            throw new InputException("The request's options are larger than 2 MiB.");
        }

        try
        {
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return Given(document.RootElement)
                .Aggregate(new SolveOptions(), (options, entry) => Apply(options, entry, problem));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException($"options: {error.Message}", error);
        }
    }

    private static IEnumerable<JsonProperty> Given(JsonElement parent) =>
        parent.EnumerateObject().Where(entry => entry.Value.ValueKind != JsonValueKind.Null);

    private static SolveOptions Apply(SolveOptions options, JsonProperty entry, Problem problem)
    {
        var value = new OptionValue($"options.{entry.Name}", entry.Value.ToString());
        return entry.Name switch
        {
            "method" => options with { Method = Methods.Find(value.Text).Name },
            "settings" => options with
            {
                Settings = entry.Value.ValueKind == JsonValueKind.Object
                    ? Given(entry.Value).ToDictionary(setting => setting.Name, setting => Text(setting.Value))
                    : throw value.Refusal("an object"),
            },
            "seed" => options with { Seed = value.Whole(long.MinValue) },
            "timeLimit" => options with { TimeLimit = value.Seconds() },
            "replications" => options with { Replications = value.Count(1) },
            "iterations" => options with { Iterations = value.Whole(1) },
            "stall" => options with { Stall = value.Seconds() },
            "recordRings" => options with { RecordRings = value.Switch() },
            "recordTelemetry" => options with { AllTelemetry = value.Switch() },
            "now" => options with { Now = value.Time(problem) },
            "upset" => options with { Upset = value.Amount() },
            _ => throw new InputException(
                $"There is no option '{entry.Name}'. Did you mean '{Spelling.Nearest(entry.Name, Keys)}'?"),
        };
    }

    /// <summary>A setting as a command line would give it; a document, such as a rule table, as its JSON.</summary>
    private static string Text(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.ToString() : value.GetRawText();
}
