using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.Options;
using SomCluster.Formats.Research;
using SomCluster.Formats.Sheets;
using SomCluster.Formats.Vroom;

namespace SomCluster.Formats;

/// <summary>Reads a problem from a research format, JSON, CSV, TSV or xlsx, told apart by content.</summary>
public static class ProblemFile
{
    /// <summary>Reads a problem and applies the options to it.</summary>
    /// <exception cref="InputException">A file cannot be read or is wrong, or an option does not fit it.</exception>
    public static ProblemReading Read(string path, ReadOptions? options = null) =>
        Read(InputFile.Read(path), path, options);

    internal static ProblemReading Read(ReadOnlyMemory<byte> content, string fileName, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        Overrides.Check(options);
        var notices = new List<string>();
        var data = Parse(content, fileName, options, notices, out var initial);
        data = DepotChoice.Apply(data, options.Depot, notices);
        data = Overrides.Apply(data, options, notices);
        return new ProblemReading(InputFile.Naming(fileName, () => new Problem(data)), notices) { Initial = initial };
    }

    private static ProblemData Parse(
        ReadOnlyMemory<byte> content, string fileName, ReadOptions options, List<string> notices, out Plan? initial)
    {
        initial = null;
        content = TextDecoder.ToUtf8(content, fileName, notices);
        var format = FormatScan.Of(content.Span);
        if (format == FileFormat.Sheet)
        {
            return StopSheet.Read(content, fileName, options, notices);
        }

        var data = format switch
        {
            FileFormat.Empty => throw new InputException($"{fileName}: The file is empty."),
            FileFormat.Tsplib => TsplibReader.Read(content, fileName, options, notices),
            FileFormat.Json when VroomReader.Recognises(content.Span) =>
                VroomProblem.Read(content, fileName, options, notices, out initial),
            FileFormat.Json => ProblemJson.Parse(content, fileName, options, notices),
            FileFormat.Solomon => SolomonReader.Read(content, fileName, options, notices),
            FileFormat.LiLim => LiLimReader.Read(content, fileName, notices),
            FileFormat.Sartori => SartoriReader.Read(content, fileName),
            FileFormat.BareNumbers => throw new InputException($"{fileName}: The file holds only numbers, with no "
                + "keywords or headings to say what they mean. Cordeau's layout is not read. "
                + "Give it as VRPLIB, or as CSV with headings such as id,x,y,demand."),
            _ => throw new InputException($"{fileName}: This is a plan, where a problem is expected."),
        };
        var distanceUnit = "";
        if (options.MatrixPath is { } matrix)
        {
            // TSPLIB's depot need not be its first node, and a matrix follows the nodes' numbers.
            var order = Enumerable.Range(0, data.Ids.Length)
                .OrderBy(place => format == FileFormat.Tsplib && long.TryParse(data.Ids[place], out var id) ? id : 0);
            (data, distanceUnit) = MatrixFile.Apply(data, matrix, [.. order], notices);
        }

        return options.FleetPath is { } fleet ? new FleetSheet(fleet, notices).Apply(data, distanceUnit) : data;
    }
}
