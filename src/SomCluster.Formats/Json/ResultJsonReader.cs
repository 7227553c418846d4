using System.Text.Json;
using SomCluster.Formats.Files;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Json;

/// <summary>
/// Reads the plan in a JSON result. The checker works out every figure anew, and only a replan heeds the times.
/// </summary>
internal static class ResultJsonReader
{
    public static PlanReading Read(ReadOnlyMemory<byte> text, PlanAssembler plan)
    {
        var json = JsonPart.Whole(text, plan.FileName).Open();
        json.Expect(JsonTokenType.StartObject, "an object with 'routes'");
        var (figures, routes, changes) = (new Dictionary<string, double?>(), default(JsonPart?), default(JsonPart?));
        while (json.NextKey())
        {
            if (json is { Key: "cost" or "now" or "upset" or "precision", Kind: JsonTokenType.Number })
            {
                figures[json.Key] = json.Key == "cost" ? json.Number() : json.Amount();
            }

            var isChanges = json is { Key: "changes", Kind: JsonTokenType.StartArray };
            var part = json.Take();
            changes = isChanges ? part : changes;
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

        plan.Precision = figures.GetValueOrDefault("precision") ?? 0;
        return plan.Finish(figures.GetValueOrDefault("cost")) with
        {
            Now = figures.GetValueOrDefault("now"),
            Upset = figures.GetValueOrDefault("upset"),
            Changes = changes is { } list && figures.ContainsKey("upset") ? ChangesJson.Read(list) : [],
        };
    }

    private static void ReadRoute(ref JsonCursor json, PlanAssembler plan, LineCount lines)
    {
        var line = lines.At(json.Offset);
        var (name, type, stops, steps) = ("", 0, default(List<Call>), default(List<Call>));
        var departure = double.NaN;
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
                case "departure":
                    departure = Figure(ref json);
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
        var driven = Driven(stops, steps) ?? throw plan.Error(line, stops is null
            ? "A route needs a list of 'stops'."
            : "The route's 'stops' and 'steps' differ, and only 'steps' has its reloads. Edit both, or remove one.");
        foreach (var call in driven.Where(call => call.Kind != "break"))
        {
            if (call.Kind == "reload")
            {
                plan.AddReload(places, call.Step.Id, call.Line);
            }
            else
            {
                plan.AddStop(places, call.Step.Id, call.Line);
            }
        }

        plan.AddRoute(vehicle, description, places, line,
            new(name, -1, departure, [.. driven.Select(call => call.Step)]));
    }

    /// <summary>The stops say what is driven, and the steps add the rest. Null when they cannot be told.</summary>
    private static List<Call>? Driven(List<Call>? stops, List<Call>? steps)
    {
        if (stops is null || steps is null)
        {
            return stops ?? steps;
        }

        static bool IsStop(Call call) => call.Kind is not ("reload" or "break");
        var listed = new Queue<Call>(stops.Where(call => call.Kind != "break"));
        if (!steps.Where(IsStop).Select(call => call.Step.Id).SequenceEqual(listed.Select(call => call.Step.Id)))
        {
            return steps.Exists(step => step.Kind == "reload") ? null : stops;
        }

        // A delay may have been written into either list.
        return steps.ConvertAll(call =>
            IsStop(call) && listed.Dequeue().Step.Departure is var later && later > call.Step.Departure
            ? call with { Step = call.Step with { Departure = later } }
            : call);
    }

    private static List<Call> ReadCalls(ref JsonCursor json, PlanAssembler plan, LineCount lines)
    {
        var calls = new List<Call>();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            var line = lines.At(json.Offset);
            calls.Add(json.Kind == JsonTokenType.StartObject
                ? ReadCall(ref json, plan, line)
                : new Call(new StatedStep(json.Text()), "", line));
        }

        return calls;
    }

    private static Call ReadCall(ref JsonCursor json, PlanAssembler plan, int line)
    {
        var (id, kind, via, arrival, departure) = (default(string), "", "", double.NaN, double.NaN);
        var (load, stranded) = (Array.Empty<double>(), false);
        while (json.NextKey())
        {
            plan.Headings.Add(json.Key);
            switch (json.Key, json.Kind)
            {
                case ("id", _):
                    id = json.Text();
                    break;
                case ("kind", JsonTokenType.String):
                    kind = json.Text();
                    break;
                case ("via", JsonTokenType.String):
                    via = json.Text();
                    break;
                case ("arrival", _):
                    arrival = Figure(ref json);
                    break;
                case ("departure", _):
                    departure = Figure(ref json);
                    break;
                case ("loads", JsonTokenType.StartObject) when plan.Problem.LoadRises():
                    load = ReadLoads(ref json, plan.Problem.Data.LoadNames);
                    break;
                case ("stranded", JsonTokenType.True):
                    stranded = true;
                    break;
                case ("data", JsonTokenType.StartObject):
                    for (; json.NextKey(); json.Take())
                    {
                        plan.Headings.Add(json.Key);
                    }

                    break;
                default:
                    json.Take();
                    break;
            }
        }

        id = kind == "break" ? "" : id ?? throw json.Error("A stop needs an 'id'.");
        var step = new StatedStep(id, arrival, departure) { Load = load, Stranded = stranded, Via = via };
        return new Call(step, kind, line);
    }

    private static double[] ReadLoads(ref JsonCursor json, string[] names)
    {
        var loads = new Dictionary<string, double>();
        while (json.NextKey())
        {
            loads[json.Key] = Figure(ref json);
        }

        var all = Array.ConvertAll(names, name => loads.GetValueOrDefault(name, double.NaN));
        return all.Any(double.IsNaN) ? [] : all;
    }

    /// <summary>Takes any value, since a plan needs none of its figures. What is no number is NaN.</summary>
    private static double Figure(ref JsonCursor json)
    {
        var figure = json.Kind == JsonTokenType.Number ? json.Number() : double.NaN;
        json.Take();
        return figure is >= 0 and <= Limits.Magnitude ? figure : double.NaN;
    }

    private readonly record struct Call(StatedStep Step, string Kind, int Line);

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
