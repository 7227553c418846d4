using System.Text;
using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Research;

/// <summary>Reads Li and Lim's layout: the fleet in one line, then a row for each place, the depot first.</summary>
internal static class LiLimReader
{
    private static readonly string[] ColumnNames =
    [
        "the first coordinate", "the second coordinate", "the load", "the opening time", "the closing time",
        "the service time", "the node's pickup", "the node's delivery",
    ];

    public static ProblemData Read(ReadOnlyMemory<byte> text, string fileName, List<string> notices)
    {
        var reader = new LineReader(LineReader.WithPlainSpaces(text).Span, fileName);
        reader.NextLine();
        var count = reader.Integer("the number of vehicles");
        var capacity = reader.Number("their capacity");

        // Half of the published files have 0 here, for the same speed as those with 1.
        var speed = reader.HasWord && reader.Number("their speed") is not 0 and var stated ? stated : 1;
        if (speed != 1)
        {
            notices.Add($"The first line gives a speed of {speed}, so a leg takes its distance divided by that.");
        }

        reader.NextLine();
        var data = ReadPlaces(ref reader, fileName);
        RefuseMore(ref reader);
        return data with
        {
            Name = Path.GetFileNameWithoutExtension(fileName),
            TimePerDistance = 1 / speed,
            Fleet = [new VehicleType { Count = count, Capacity = [capacity] }],
        };
    }

    /// <summary>Reads rows up to the end, a line of -1 or a keyword, and leaves the reader there.</summary>
    public static ProblemData ReadPlaces(ref LineReader reader, string fileName)
    {
        var lines = new OrderedDictionary<string, int>();
        var columns = Array.ConvertAll(ColumnNames, _ => new List<double>());
        for (; reader.HasWord && !IsEnd(reader) && !char.IsAsciiLetter((char)reader.Rest[0]); reader.NextLine())
        {
            var id = $"{reader.Integer("the node's number")}";
            if (!lines.TryAdd(id, reader.Line) || lines.Count > Limits.Stops + 1)
            {
                throw reader.Error(lines[id] == reader.Line
                    ? $"The file has more than the limit of {Limits.Stops:N0} stops."
                    : $"Node {id} is listed twice, here and on line {lines[id]}. Give each its own number.");
            }

            for (var column = 0; column < columns.Length; column++)
            {
                columns[column].Add(reader.Number(ColumnNames[column]));
            }

            if (reader.HasWord)
            {
                throw reader.Error(
                    $"A row holds nine numbers, but this goes on with {InputFile.Quote(reader.RestText)}.");
            }
        }

        var depot = lines.IndexOf("0") is >= 0 and var row ? row : throw reader.Error("The depot, node 0, has no row.");
        var data = new ProblemData
        {
            Ids = [.. lines.Keys],
            X = [.. columns[0]],
            Y = [.. columns[1]],
            Opens = [.. columns[3]],
            Closes = [.. columns[4]],
            Service = [.. columns[5]],
            Objective = Objective.Vehicles,
        };
        data = new ShipmentPairs(data.Ids, [.. columns[2]], [.. columns[6]], [.. columns[7]])
            .AddTo(data, [depot], (place, fault) => InputFile.Error(fileName, lines.GetAt(place).Value, fault));
        return DepotChoice.MoveToFront(data, [depot]);
    }

    /// <summary>Refuses all but the marks of a file's end.</summary>
    public static void RefuseMore(ref LineReader reader)
    {
        for (; reader.SeekWord(); reader.NextLine())
        {
            if (!IsEnd(reader))
            {
                throw reader.Error($"Expected the file's end, but found {InputFile.Quote(reader.RestText)}.");
            }
        }
    }

    private static bool IsEnd(in LineReader line) =>
        line.Rest.SequenceEqual("-1"u8) || Ascii.EqualsIgnoreCase(line.Rest, "EOF"u8);
}
