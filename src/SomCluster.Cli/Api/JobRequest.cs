using System.Text.Json;
using SomCluster.Formats;
using SomCluster.Formats.Json;

namespace SomCluster.Cli.Api;

/// <summary>
/// The body of <c>POST /jobs</c>: a JSON problem alone, or an object with the problem, its options and a plan to start
/// from. Nothing in it is ever taken for the name of a file.
/// </summary>
internal static class JobRequest
{
    private const string ProblemKey = "problem";
    private const string OptionsKey = "options";
    private const string InitialKey = "initial";

    private static readonly string[] Keys = [ProblemKey, OptionsKey, InitialKey];

    /// <exception cref="InputException">The request is wrong.</exception>
    public static (Problem Problem, SolveOptions Options) Read(ReadOnlyMemory<byte> body)
    {
        body = body.Span.StartsWith("\uFEFF"u8) ? body[3..] : body;
        var parts = Split(body);
        if (!Keys.Any(parts.ContainsKey))
        {
            return (ReadProblem(body), new SolveOptions());
        }

        if (!parts.TryGetValue(ProblemKey, out var problemPart))
        {
            throw new InputException("The request has no 'problem'. Send { \"problem\": {...}, \"options\": {...} }.");
        }

        if (parts.Keys.Except(Keys).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"A request has no key '{unknown}'. Its keys are: {string.Join(", ", Keys)}.");
        }

        var problem = ReadProblem(problemPart);
        var options = parts.TryGetValue(OptionsKey, out var optionsPart) ? OptionsJson.Read(optionsPart, problem) : new();
        var initial = parts.TryGetValue(InitialKey, out var planPart)
            ? PlanFile.Read(planPart, InitialKey, problem, lenient: true)
            : null;
        return (problem, options.Replans ? options with { InitialPlan = initial?.Stated } : options with { Initial = initial?.Plan });
    }

    private static Problem ReadProblem(ReadOnlyMemory<byte> json) => ProblemJson.Read(json, ProblemKey);

    /// <summary>The text of each value at the top, without parsing any of them into objects.</summary>
    private static Dictionary<string, ReadOnlyMemory<byte>> Split(ReadOnlyMemory<byte> body)
    {
        var parts = new Dictionary<string, ReadOnlyMemory<byte>>();
        var reader = new Utf8JsonReader(body.Span, new JsonReaderOptions { MaxDepth = Limits.JsonDepth + 1 });
        try
        {
            if (!body.Span.TrimStart(" \t\r\n"u8).StartsWith("{"u8) || !reader.Read())
            {
                throw new InputException("The request must be one JSON object. For other files, use 'solve --cluster'.");
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var key = reader.GetString()!;
                reader.Read();
                var (start, kind) = ((int)reader.TokenStartIndex, reader.TokenType);
                reader.Skip();
                if (Keys.Contains(key) && kind is not (JsonTokenType.StartObject or JsonTokenType.Null))
                {
                    throw new InputException($"The request's '{key}' must be a JSON object.");
                }

                if (kind != JsonTokenType.Null && !parts.TryAdd(key, body[start..(int)reader.BytesConsumed]))
                {
                    throw new InputException($"The request has '{key}' more than once.");
                }
            }

            // Throws if anything follows the object.
            reader.Read();
            return parts;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var place = error is JsonException at ? $"Line {at.LineNumber + 1}: " : "";
            throw new InputException($"The request is not JSON. {place}{error.Message.Split(" LineNumber:")[0]}", error);
        }
    }
}
