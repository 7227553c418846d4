using System.Text.Json;
using System.Text.Json.Nodes;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;

namespace SomCluster.Client.Documents;

/// <summary>Writes the body of <c>POST /jobs</c>.</summary>
internal static class JobRequestWriter
{
    public static ReadOnlyMemory<byte> Write(Problem problem, SolveOptions options)
    {
        using var body = new MemoryStream();
        body.Write("{\"problem\":"u8);
        ProblemJson.Write(body, problem);
        body.Write(",\"options\":"u8);
        WriteOptions(body, options);
        if (options.InitialPlan is { } stated)
        {
            body.Write(",\"initial\":"u8);
            InitialPlanJson.Write(body, problem, stated);
        }
        else if (options.Initial is { } plan)
        {
            body.Write(",\"initial\":"u8);
            ResultJson.Write(body, new SolveResult(PlanChecker.Check(problem, plan)));
        }

        body.Write("}"u8);
        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    private static void WriteOptions(Stream output, SolveOptions options)
    {
        using var writer = new Utf8JsonWriter(output);
        var all = new JsonObject
        {
            ["method"] = options.Method,
            ["settings"] = new JsonObject(
                options.Settings.Select(pair => KeyValuePair.Create<string, JsonNode?>(pair.Key, pair.Value))),
            ["seed"] = options.Seed,
            ["timeLimit"] = options.TimeLimit?.TotalSeconds,
            ["replications"] = options.Replications,
            ["iterations"] = options.Iterations,
            ["stall"] = options.Stall?.TotalSeconds,
            ["recordRings"] = options.RecordRings,
        };

        // A node of version 1.0 refuses these keys, even when they are null.
        if (options.Replans)
        {
            (all["now"], all["upset"]) = (options.Now, options.Upset);
        }

        if (options.AllTelemetry)
        {
            all["recordTelemetry"] = true;
        }

        all.WriteTo(writer);
    }
}
