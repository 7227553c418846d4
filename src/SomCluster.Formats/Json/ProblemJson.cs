using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>The JSON problem, which says all that the model can. It is whole in itself: no key names a file.</summary>
internal static class ProblemJson
{
    /// <summary>Reads and validates a document, such as the body of a request.</summary>
    /// <exception cref="InputException">It is not a valid problem.</exception>
    public static Problem Read(ReadOnlyMemory<byte> text, string fileName)
    {
        var data = Parse(text, fileName, new ReadOptions(), []);
        return InputFile.Naming(fileName, () => new Problem(data));
    }

    /// <summary>Writes a document that reads back to the same problem.</summary>
    public static void Write(Stream stream, Problem problem) =>
        JsonOutput.Write(stream, indented: false, json => Write(json, problem));

    /// <summary>Writes the same as one value of a larger document.</summary>
    public static void Write(Utf8JsonWriter json, Problem problem) => new ProblemJsonWriter(json, problem).Write();

    public static ProblemData Parse(
        ReadOnlyMemory<byte> text, string fileName, ReadOptions options, List<string> notices)
    {
        var whole = JsonPart.Whole(text, fileName);
        var parts = Parts(whole);
        var units = new JsonUnits();
        var data = ReadPlaces(whole, parts, units);
        foreach (var part in parts.Values)
        {
            data = Apply(data, part, units);
        }

        if (!parts.ContainsKey("fleet") && data.DepotCount > 1)
        {
            data = data with { Fleet = ProblemBuilder.DefaultFleet(data.DepotCount) };
        }

        if (data.Metric == Metric.GreatCircle && !parts.ContainsKey("speed"))
        {
            data = data with { TimePerDistance = 60 / ProblemBuilder.RoadSpeed };
        }

        notices.AddRange(Notices(data, parts.ContainsKey("speed"), options));
        return parts.ContainsKey("clockTimes") ? data : data with { ClockTimes = units.SawClockTime };
    }

    private static IEnumerable<string> Notices(ProblemData data, bool hasSpeed, ReadOptions options)
    {
        if (data.Demands.Length > 0 && data.Fleet.All(type => type.Capacity.Count == 0)
            && options is { Capacity: null, FleetPath: null })
        {
            yield return "The stops have demands but the fleet has no 'capacity', so one vehicle can carry them all.";
        }

        if (!hasSpeed && data is { Metric: Metric.GreatCircle, TimeMatrix: [] }
            && options is { Speed: null, MatrixPath: null })
        {
            yield return $"The problem has no 'speed', so vehicles travel at {ProblemBuilder.RoadSpeed} km/h.";
        }

        if (hasSpeed && data.TimeMatrix.Length > 0)
        {
            yield return "'speed' changes nothing: 'times' gives the travel times.";
        }

        if (data.Rounding != Rounding.None && !RoundingRule.Applies(data))
        {
            yield return "'rounding' changes nothing: a matrix is taken as given, and TSPLIB's metrics round by rule.";
        }
    }

    private static Dictionary<string, JsonPart> Parts(JsonPart whole)
    {
        var parts = new Dictionary<string, JsonPart>();
        var json = whole.Open();
        json.Expect(JsonTokenType.StartObject, "an object with 'depots' and 'stops'");
        var ahead = json;
        if (ahead.NextKey() && ahead.Key is "feasible" or "routes")
        {
            throw InputFile.Error(whole.FileName, 0, "This is a plan, where a problem is expected.");
        }

        for (var seen = 0UL; json.NextKey(JsonVocabulary.ProblemKeys, "a problem", ref seen);)
        {
            parts[json.Key] = json.Take();
        }

        return parts;
    }

    private static ProblemData ReadPlaces(JsonPart whole, Dictionary<string, JsonPart> parts, JsonUnits units)
    {
        if (parts.TryGetValue("loads", out var loads))
        {
            units.DeclareLoads(loads);
        }

        var places = new JsonPlaces(units);
        foreach (var key in (string[])["depots", "stops"])
        {
            places.Read(
                parts.TryGetValue(key, out var list) ? list : throw whole.Error($"A problem needs a list of '{key}'."),
                key == "depots");
        }

        var data = places.ToData(whole);
        return data.DepotCount > 0 ? data : throw parts["depots"].Error("'depots' is empty, and a problem needs one.");
    }

    private static ProblemData Apply(ProblemData data, JsonPart part, JsonUnits units)
    {
        var json = part.Open();
        return part.Key switch
        {
            "name" => data with { Name = json.Text() },
            "objective" => data with { Objective = json.Choice(JsonVocabulary.Objectives) },
            "rounding" => data with { Rounding = json.Choice(JsonVocabulary.Roundings) },
            "metric" => data.Metric == Metric.GreatCircle
                ? throw json.Error(
                    "'metric' is for x and y. Latitude and longitude always give great-circle kilometres.")
                : data with { Metric = json.Choice(JsonVocabulary.Metrics) },
            "speed" => json.Number() is > 0 and var speed
                ? data with { TimePerDistance = 60 / speed }
                : throw json.Expected("a number above 0"),
            "clockTimes" => data with { ClockTimes = json.Flag() },
            "maxVehicles" => data with { VehicleLimit = json.Count(1) },
            "allowUnserved" => data with { AllowUnserved = json.Flag() },
            "fleet" => data with { Fleet = new JsonFleet(data, units).Read(part) },
            "distances" => data with { DistanceMatrix = ReadMatrix(part, data) },
            "times" => data with { TimeMatrix = ReadMatrix(part, data) },
            _ => data,
        };
    }

    private static double[] ReadMatrix(JsonPart part, ProblemData data)
    {
        var size = data.Ids.Length;
        var shape = $"'{part.Key}' needs {size} rows of {size} numbers: the depots, then the stops.";
        var json = part.Open();
        json.Expect(JsonTokenType.StartArray, "a list of rows");
        if (size - data.DepotCount > Limits.StopsWithMatrix)
        {
            throw json.Error($"There are {size - data.DepotCount:N0} stops, and the limit is "
                + $"{Limits.StopsWithMatrix:N0} with a matrix.");
        }

        // A number and its comma take two bytes, so a short text cannot make a large allocation.
        var matrix = 2L * size * size <= part.End - part.Start ? new double[size * size] : throw json.Error(shape);
        var row = 0;
        for (; json.NextItem(); row++)
        {
            json.Expect(JsonTokenType.StartArray, "a list of rows");
            var column = 0;
            for (; json.NextItem(); column++)
            {
                var value = json.Kind == JsonTokenType.Null ? double.PositiveInfinity : json.Amount();
                if (row < size && column < size && row != column)
                {
                    matrix[row * size + column] = value;
                }
            }

            if (column != size)
            {
                throw json.Error($"Row {row + 1} has {column} numbers. {shape}");
            }
        }

        return row == size ? matrix : throw json.Error($"There are {row} rows. {shape}");
    }
}
