using System.Text;

namespace SomCluster.Formats.Research;

/// <summary>
/// Reads Sartori and Buriol's layout: keys, then Li and Lim's rows with latitude and longitude, then minutes by road.
/// </summary>
internal static class SartoriReader
{
    /// <summary>All but the first five say how the file was made, and change nothing.</summary>
    private static readonly string[] Keys =
    [
        "NAME", "TYPE", "SIZE", "CAPACITY", "ROUTE-TIME", "LOCATION", "COMMENT", "DISTRIBUTION", "DEPOT", "TIME-WINDOW",
    ];

    public static ProblemData Read(ReadOnlyMemory<byte> text, string fileName)
    {
        text = LineReader.WithPlainSpaces(text);
        var reader = new LineReader(text.Span, fileName);
        while (reader.NextLine() && !Ascii.EqualsIgnoreCase(reader.Rest, "NODES"u8))
        {
        }

        var head = new TsplibDocument(text[..reader.Offset], fileName, Refusal);
        if (head.Word("TYPE") is not (null or "PDPTW"))
        {
            throw head.Error("TYPE", "A file with NODES and EDGES must have the TYPE PDPTW.");
        }

        reader.NextLine();
        var data = LiLimReader.ReadPlaces(ref reader, fileName);
        if (head.Count("SIZE") is { } size && size != data.Ids.Length)
        {
            throw head.Error("SIZE", $"SIZE is {size:N0}, but NODES has {data.Ids.Length:N0} rows.");
        }

        var minutes = ReadEdges(ref reader, data.Ids, text.Length);
        LiLimReader.RefuseMore(ref reader);
        var type = new VehicleType
        {
            Capacity = head.Number("CAPACITY") is { } capacity ? [capacity] : [],
            ShiftEnd = head.Number("ROUTE-TIME") is { } end && end < data.Closes[0] ? end : double.PositiveInfinity,
        };
        return data with
        {
            Name = head.Text("NAME") ?? "",
            Metric = Metric.GreatCircle,
            X = data.Y,
            Y = data.X,
            DistanceMatrix = minutes,
            Fleet = [type],
        };
    }

    private static string? Refusal(string keyword) => keyword == "NODES" || Keys.Contains(keyword)
        ? null
        : TsplibKeywords.Unknown(keyword, Keys);

    /// <summary>The matrix follows the nodes' numbers, in whatever order their rows stand.</summary>
    private static double[] ReadEdges(ref LineReader reader, string[] ids, int fileBytes)
    {
        var size = ids.Length;
        if (!Ascii.EqualsIgnoreCase(reader.Rest, "EDGES"u8))
        {
            throw reader.Error("Expected EDGES after the last node. The file may be cut short.");
        }

        if (size - 1 > Limits.StopsWithMatrix || 2L * size * size > fileBytes - reader.Offset + 1)
        {
            throw reader.Error(size - 1 > Limits.StopsWithMatrix
                ? $"There are {size - 1:N0} stops, and the limit is {Limits.StopsWithMatrix:N0} with a matrix."
                : $"EDGES needs {size} rows of {size} numbers. The file may be cut short.");
        }

        int[] places = [.. Enumerable.Range(0, size).OrderBy(place => int.Parse(ids[place], provider: null))];
        var minutes = new double[size * size];
        reader.NextLine();
        foreach (var from in places)
        {
            foreach (var to in places)
            {
                reader.SeekWord();
                var value = reader.Number("a travel time in EDGES");
                minutes[from * size + to] = from == to ? 0 : value;
            }
        }

        return minutes;
    }
}
