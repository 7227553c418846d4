using System.Text.Json;
using SomCluster.Formats.Files;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads the JSON reply of OSRM's table service, whose metres and seconds become kilometres and minutes.</summary>
internal static class OsrmReply
{
    public static Roads Read(
        ReadOnlyMemory<byte> content, string path, ProblemData data, int[] order, List<string> notices)
    {
        try
        {
            var roads = Read(content.Span, data, order);
            var read = (roads.Distances.Length, roads.Minutes.Length) switch
            {
                (0, 0) => throw new InputException("It has neither 'durations' nor 'distances', as OSRM's reply has."),
                (0, _) => "seconds as minutes (annotations=distance,duration asks for distances too)",
                (_, 0) => "metres as kilometres",
                _ => "metres as kilometres and seconds as minutes",
            };
            notices.Add($"{path}: Read OSRM's {read}, in the order of the problem's file.");
            return roads;
        }
        catch (JsonException error)
        {
            throw InputFile.Error(path, (int)(error.LineNumber ?? -1) + 1, "The JSON is damaged or cut short.");
        }
        catch (InputException error)
        {
            throw InputFile.Error(path, 0, error.Message);
        }
    }

    private static Roads Read(ReadOnlySpan<byte> content, ProblemData data, int[] order)
    {
        var json = new Utf8JsonReader(content, JsonCursor.Options);
        var roads = new Roads([], []);
        json.Read();
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var key = System.Text.Encoding.UTF8.GetString(json.ValueSpan);
            json.Read();
            switch (key)
            {
                case "distances":
                    roads = roads with { Distances = Matrix(ref json, key, order, 1000), Unit = "km" };
                    break;
                case "durations":
                    roads = roads with { Minutes = Matrix(ref json, key, order, 60) };
                    break;
                case "code" when JsonElement.ParseValue(ref json).GetRawText() is var code && code != "\"Ok\"":
                    throw new InputException($"OSRM answered {InputFile.Quote(code.Trim('"'))}, and not with a table.");
                case "sources" or "destinations" when data.Metric == Metric.GreatCircle:
                    CheckOrder(JsonElement.ParseValue(ref json), data, order);
                    break;
                default:
                    json.Skip();
                    break;
            }
        }

        return roads;
    }

    private static double[] Matrix(ref Utf8JsonReader json, string key, int[] order, double divisor)
    {
        InputException Misshapen() => new($"'{key}' must have {order.Length:N0} rows of {order.Length:N0} numbers, "
            + "one for each place with the depots, in the order of the problem's file.");
        var matrix = json.TokenType == JsonTokenType.StartArray ? new double[order.Length * order.Length] : [];
        foreach (var from in order)
        {
            if (matrix.Length == 0 || !json.Read() || json.TokenType != JsonTokenType.StartArray)
            {
                throw Misshapen();
            }

            foreach (var to in order)
            {
                json.Read();
                var value = json.TokenType switch
                {
                    JsonTokenType.Null => double.PositiveInfinity,
                    JsonTokenType.Number when json.TryGetDouble(out var number) => number,
                    _ => throw Misshapen(),
                };

                // OSRM's rounding gives small negative values between points that snap to one place.
                matrix[from * order.Length + to] = from == to || value is < 0 and > -1 ? 0 : value / divisor;
            }

            if (!json.Read() || json.TokenType != JsonTokenType.EndArray)
            {
                throw Misshapen();
            }
        }

        return json.Read() && json.TokenType == JsonTokenType.EndArray ? matrix : throw Misshapen();
    }

    /// <summary>Refuses a reply whose point lies far from its own row and right on another: the sheet was sorted.</summary>
    private static void CheckOrder(JsonElement waypoints, ProblemData data, int[] order)
    {
        const double Far = 0.005;
        const double Near = 0.0005;
        if (waypoints.ValueKind != JsonValueKind.Array || waypoints.GetArrayLength() != order.Length)
        {
            return;
        }

        foreach (var (index, waypoint) in waypoints.EnumerateArray().Index())
        {
            if (Location(waypoint) is not [var east, var north])
            {
                continue;
            }

            double Away(int place) => Math.Abs(data.X[place] - east) + Math.Abs(data.Y[place] - north);
            if (Away(order[index]) > Far && order.MinBy(Away) is var nearest && Away(nearest) < Near)
            {
                throw new InputException($"Its point {index + 1} is at {InputFile.Quote(data.Ids[nearest])}, but the "
                    + $"problem's place {index + 1} is {InputFile.Quote(data.Ids[order[index]])}. "
                    + "Ask OSRM for the places in the order of the problem's file.");
            }
        }
    }

    private static double[] Location(JsonElement waypoint) =>
        waypoint.ValueKind == JsonValueKind.Object && waypoint.TryGetProperty("location", out var location)
            && location.ValueKind == JsonValueKind.Array
            ? [.. location.EnumerateArray().Where(part => part.ValueKind == JsonValueKind.Number)
                .Select(part => part.TryGetDouble(out var degrees) ? degrees : double.NaN)]
            : [];
}
