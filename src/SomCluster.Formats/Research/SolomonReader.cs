using System.Text;
using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Research;

/// <summary>Reads Solomon's layout: a name, the fleet, and a row for each place, the depot first.</summary>
internal static class SolomonReader
{
    private static readonly string[] FleetHeadings = ["VEHICLE", "VEHICLES", "NUMBER", "CAPACITY"];

    private static readonly string[] PlaceHeadings = ["CUSTOMER", "CUSTOMERS", "CUST"];

    private static readonly string[] ColumnNames =
        ["XCOORD.", "YCOORD.", "DEMAND", "READY TIME", "DUE DATE", "SERVICE TIME"];

    public static ProblemData Read(
        ReadOnlyMemory<byte> text, string fileName, ReadOptions options, List<string> notices)
    {
        var reader = new LineReader(LineReader.WithPlainSpaces(text).Span, fileName);
        reader.NextLine();
        var name = "";
        if (!StartsWith(reader, [.. FleetHeadings, .. PlaceHeadings]))
        {
            name = reader.RestText;
            reader.NextLine();
        }

        var listed = !StartsWith(reader, PlaceHeadings);
        var type = listed ? ReadFleet(ref reader) : new VehicleType();
        if (!listed && options is { Capacity: null, FleetPath: null })
        {
            notices.Add("The file has no vehicles, so one can carry all demands. --capacity sets a limit.");
        }

        while (StartsWith(reader, PlaceHeadings))
        {
            reader.NextLine();
        }

        var data = ReadPlaces(ref reader) with { Name = name, Fleet = [type], Objective = Objective.Vehicles };
        var depot = Math.Max(0, Array.IndexOf(data.Ids, "0"));
        return DepotChoice.WithoutDepotDemands(DepotChoice.MoveToFront(data, [depot]));
    }

    /// <summary>The two numbers stand under their headings, or each after its own.</summary>
    private static VehicleType ReadFleet(ref LineReader reader)
    {
        static void SkipHeadings(ref LineReader reader)
        {
            while (reader.SeekWord() && StartsWith(reader, FleetHeadings))
            {
                reader.Word();
            }
        }

        SkipHeadings(ref reader);
        var count = reader.Integer("the NUMBER of vehicles");
        SkipHeadings(ref reader);
        var capacity = reader.Number("their CAPACITY");
        if (reader.HasWord)
        {
            throw reader.Error("Expected the NUMBER of vehicles and their CAPACITY, and nothing after them.");
        }

        reader.NextLine();
        return new VehicleType { Count = count, Capacity = [capacity] };
    }

    private static ProblemData ReadPlaces(ref LineReader reader)
    {
        var ids = new List<string>();
        var lines = new Dictionary<int, int>();
        var columns = Array.ConvertAll(ColumnNames, _ => new List<double>());
        for (; reader.HasWord && !IsEnd(reader); reader.NextLine())
        {
            var id = reader.Integer("CUST NO.");
            if (!lines.TryAdd(id, reader.Line) || ids.Count > Limits.Stops)
            {
                throw reader.Error(ids.Count > Limits.Stops
                    ? $"The file has more than the limit of {Limits.Stops:N0} stops."
                    : $"Customer {id} is listed twice, here and on line {lines[id]}. Give each its own number.");
            }

            ids.Add($"{id}");
            for (var column = 0; column < columns.Length; column++)
            {
                columns[column].Add(reader.Number(ColumnNames[column]));
            }

            if (reader.HasWord)
            {
                throw reader.Error($"The row goes on after SERVICE TIME, with {InputFile.Quote(reader.RestText)}. "
                    + "Further columns, such as pickups, are not supported.");
            }
        }

        return ids.Count == 0 ? throw reader.Error("The file ends before the depot's row.") : new ProblemData
        {
            Ids = [.. ids],
            X = [.. columns[0]],
            Y = [.. columns[1]],
            LoadNames = ["load"],
            Demands = [[.. columns[2]]],
            Opens = [.. columns[3]],
            Closes = [.. columns[4]],
            Service = [.. columns[5]],
        };
    }

    /// <summary>Older copies end with a row of zeros numbered 999.</summary>
    private static bool IsEnd(LineReader line)
    {
        var first = line.Word();
        var marked =
            first.SequenceEqual("EOF"u8) || (first.SequenceEqual("999"u8) && !line.Rest.ContainsAnyExcept("0. \t"u8));
        return marked && !line.NextLine();
    }

    private static bool StartsWith(LineReader line, string[] headings) =>
        headings.Contains(Encoding.UTF8.GetString(line.Word()).TrimEnd(':'), StringComparer.OrdinalIgnoreCase);
}
