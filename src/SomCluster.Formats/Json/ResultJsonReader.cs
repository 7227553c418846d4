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
        var (name, type, stops) = ("", 0, default(List<int>));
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
                    stops =
                        stops is null ? ReadStops(ref json, plan, lines) : throw json.Error("'stops' appears twice.");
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

        var description = name == "" ? "a route with no 'vehicle'" : $"vehicle {InputFile.Quote(name)}";
        plan.AddRoute(vehicle, description, stops ?? throw plan.Error(line, "A route needs a list of 'stops'."), line);
    }

    private static List<int> ReadStops(ref JsonCursor json, PlanAssembler plan, LineCount lines)
    {
        var stops = new List<int>();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            var line = lines.At(json.Offset);
            plan.AddStop(stops, json.Kind == JsonTokenType.StartObject ? ReadId(ref json) : json.Text(), line);
        }

        return stops;
    }

    private static string ReadId(ref JsonCursor json)
    {
        string? id = null;
        while (json.NextKey())
        {
            id = json.Key == "id" ? json.Text() : id;
            json.Take();
        }

        return id ?? throw json.Error("A stop needs an 'id'.");
    }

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
