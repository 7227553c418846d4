using System.Text.Json;
using SomCluster.Formats.Files;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Json;

/// <summary>
/// Reads the plan in a JSON result. Other keys are passed over: the checker works out every figure anew.
/// </summary>
internal static class ResultJsonReader
{
    public static PlanReading Read(ReadOnlyMemory<byte> text, PlanAssembler plan)
    {
        var json = JsonPart.Whole(text, plan.FileName).Open();
        json.Expect(JsonTokenType.StartObject, "an object with 'routes'");
        var (cost, routes) = (default(double?), default(JsonPart?));
        while (json.NextKey())
        {
            cost = json is { Key: "cost", Kind: JsonTokenType.Number } ? json.Number() : cost;
            var part = json.Take();
            routes =
                part.Key != "routes" ? routes : routes is null ? part : throw part.Error("'routes' appears twice.");
        }

        json = (routes ?? throw plan.Error(0, "The JSON has no 'routes', so it is not a plan.")).Open();
        json.Expect(JsonTokenType.StartArray, "a list");
        var lines = new LineCount(text);
        while (json.NextItem())
        {
            json.Key = "routes";
            json.Expect(JsonTokenType.StartObject, "a list of objects");
            ReadRoute(ref json, plan, lines);
        }

        return plan.Finish(cost);
    }

    private static void ReadRoute(ref JsonCursor json, PlanAssembler plan, LineCount lines)
    {
        var line = lines.At(json.Offset);
        var (name, type, stops, steps) = ("", 0, default(List<Call>), default(List<Call>));
        while (json.NextKey())
        {
            switch (json.Key)
            {
                case "vehicle":
                    name = json.Text();
                    break;
                case "type":
                    type = json.Count(1);
                    break;
                case "stops":
                    stops = stops is null ? ReadCalls(ref json, plan, lines) : throw json.Error("'stops' appears twice.");
                    break;
                case "steps" when json.Kind == JsonTokenType.StartArray:
                    steps = steps is null ? ReadCalls(ref json, plan, lines) : throw json.Error("'steps' appears twice.");
                    break;
                default:
                    json.Take();
                    break;
            }
        }

        // Where a type has no name and no count, a vehicle's number depends on the plan, and only 'type' can tell.
        var fleet = plan.Problem.Fleet;
        var vehicle = Vehicle.Named(plan.Problem, name);
        var unsure =
            name == "" || (name.All(char.IsAsciiDigit) && fleet.Any(each => each.Count == VehicleType.Unlimited));
        if (unsure && type > 0 && type <= fleet.Length && fleet.Length > 1)
        {
            vehicle = new Vehicle(type - 1);
        }

        plan.Misfits += type > 0 && vehicle is { } named && named.Type != type - 1 ? 1 : 0;
        var description = name == "" ? "a route with no 'vehicle'" : $"vehicle {InputFile.Quote(name)}";
        var places = new List<int>();
        foreach (var call in Driven(stops, steps) ?? throw plan.Error(line, stops is null
            ? "A route needs a list of 'stops'."
            : "The route's 'stops' and 'steps' differ, and only 'steps' has its reloads. Edit both, or remove one."))
        {
            if (call.Kind == "reload")
            {
                plan.AddReload(places, call.Id, call.Line);
            }
            else
            {
                plan.AddStop(places, call.Id, call.Line);
            }
        }

        plan.AddRoute(vehicle, description, places, line);
    }

    /// <summary>The stops say what is driven, and the steps add the reloads. Null when they cannot be told.</summary>
    private static List<Call>? Driven(List<Call>? stops, List<Call>? steps) =>
        stops is null ? steps
        : steps is null || !steps.Exists(step => step.Kind == "reload") ? stops
        : steps.Where(step => step.Kind != "reload").Select(step => step.Id).SequenceEqual(stops.Select(stop => stop.Id))
            ? steps
        : null;

    /// <summary>Breaks are left out, since the checker places them anew.</summary>
    private static List<Call> ReadCalls(ref JsonCursor json, PlanAssembler plan, LineCount lines)
    {
        var calls = new List<Call>();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            var line = lines.At(json.Offset);
            var (id, kind) = json.Kind == JsonTokenType.StartObject ? ReadCall(ref json, plan) : (json.Text(), "");
            if (kind != "break")
            {
                calls.Add(new Call(id ?? throw json.Error("A stop needs an 'id'."), kind, line));
            }
        }

        return calls;
    }

    private static (string? Id, string Kind) ReadCall(ref JsonCursor json, PlanAssembler plan)
    {
        var (id, kind) = (default(string), "");
        while (json.NextKey())
        {
            id = json.Key == "id" ? json.Text() : id;
            kind = json is { Key: "kind", Kind: JsonTokenType.String } ? json.Text() : kind;
            plan.Headings.Add(json.Key);
            if (json is not { Key: "data", Kind: JsonTokenType.StartObject })
            {
                json.Take();
                continue;
            }

            while (json.NextKey())
            {
                plan.Headings.Add(json.Key);
                json.Take();
            }
        }

        return (id, kind);
    }

    private readonly record struct Call(string Id, string Kind, int Line);

    /// <summary>Gives the lines of rising offsets, looking at each byte once.</summary>
    private sealed class LineCount(ReadOnlyMemory<byte> text)
    {
        private int counted;
        private int line = 1;

        public int At(int offset)
        {
            line += text.Span[counted..offset].Count((byte)'\n');
            counted = offset;
            return line;
        }
    }
}
