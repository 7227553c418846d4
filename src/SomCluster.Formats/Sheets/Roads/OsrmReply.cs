using System.Text.Json;
using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads a saved reply of OSRM's table service, or openrouteservice's, which has the same form.</summary>
internal static class OsrmReply
{
    /// <summary>Metres become kilometres, and seconds minutes.</summary>
    public static Roads Read(
        ReadOnlyMemory<byte> content, string path, ProblemData data, int[] order, List<string> notices)
    {
        try
        {
            var (distances, seconds, members) = Parse(content.Span, order);
            JsonElement? Member(string name) => members.TryGetValue(name, out var value) ? value : null;
            if (ServerError.Of(Member) is { } error)
            {
                throw new InputException($"The road server answered {error}, and not with a table. --roads URL asks it "
                    + "in blocks that fit its limits, and names the places that it refuses.");
            }

            var doubts = SavedWaypoints.Check(data, order, Member("sources").Items(), Member("destinations").Items());
            var (unit, divisor, words) = Unit(Member("metadata")?.Member("query")?.Member("units")?.ToString());
            var read = (distances.Length, seconds.Length) switch
            {
                (0, 0) => throw new InputException("It has neither 'durations' nor 'distances', as OSRM's reply has."),
                (0, _) => "seconds as minutes (annotations=distance,duration asks for distances too)",
                (_, 0) => words,
                _ => $"{words} and seconds as minutes",
            };
            var guessed = Member("fallback_speed_cells").GuessedCells(order.Length, order.Length);
            notices.Add($"{path}: Read the reply's {read}, in the order of the problem's file.");
            return new Roads(
                TableCells.Divide(distances, divisor), TableCells.Divide(seconds, 60), distances.Length > 0 ? unit : "")
            {
                Warnings =
                [
                    .. doubts.Warnings([.. guessed.Select(cell => (order[cell.Row], order[cell.Column]))]),
                    .. UnreachedStops.Warnings(data, distances.Length > 0 ? distances : seconds),
                ],
            };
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

    /// <summary>openrouteservice repeats the unit that it was asked for. OSRM has only metres.</summary>
    private static (string Unit, double Divisor, string Words) Unit(string? asked) => asked switch
    {
        null or "m" => ("km", 1000, "metres as kilometres"),
        "km" => ("km", 1, "kilometres"),
        "mi" => ("mi", 1, "miles"),
        _ => throw new InputException($"Its units are {InputFile.Quote(asked)}, and not m, km or mi."),
    };

    /// <summary>The two tables, which may be huge, and the other members that are not null.</summary>
    private static (double[] Distances, double[] Seconds, Dictionary<string, JsonElement> Members) Parse(
        ReadOnlySpan<byte> content, int[] order)
    {
        var json = new Utf8JsonReader(content, JsonCursor.Options);
        double[] distances = [], seconds = [];
        var members = new Dictionary<string, JsonElement>();
        json.Read();
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var key = System.Text.Encoding.UTF8.GetString(json.ValueSpan);
            json.Read();

            // Client libraries save an error with null or empty tables before it.
            var ahead = json;
            if (json.TokenType == JsonTokenType.Null || (ahead.Read() && ahead.TokenType == JsonTokenType.EndArray))
            {
                json.Skip();
            }
            else if (key == "distances")
            {
                distances = Matrix(ref json, key, order);
            }
            else if (key == "durations")
            {
                seconds = Matrix(ref json, key, order);
            }
            else
            {
                members[key] = JsonElement.ParseValue(ref json);
            }
        }

        return (distances, seconds, members);
    }

    private static double[] Matrix(ref Utf8JsonReader json, string key, int[] order)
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
                matrix[from * order.Length + to] = from == to || value is < 0 and > -1 ? 0 : value;
            }

            if (!json.Read() || json.TokenType != JsonTokenType.EndArray)
            {
                throw Misshapen();
            }
        }

        return json.Read() && json.TokenType == JsonTokenType.EndArray ? matrix : throw Misshapen();
    }
}
