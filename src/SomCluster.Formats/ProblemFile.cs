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
        List<string> notices = [], garbled = [];
        content = TextDecoder.ToUtf8(content, fileName, notices, garbled, options.Encoding);
        var (data, distanceUnit, initial, former, fleet, calendar) =
            CodePageText.Blaming(garbled, () => Parse(content, fileName, options, notices));
        data = Nights.Apply(DepotChoice.Apply(data, options.Depot, notices));

        // Nobody drives 30 metres an hour.
        var inMetres = distanceUnit == "m" && options.Speed < 1000;
        data = Overrides.Apply(data, inMetres ? options with { Speed = options.Speed * 1000 } : options, notices);
        data = data with { Warnings = [.. garbled.Union(data.Warnings)] };
        data = options.RoadsFollow && data.DistanceMatrix is [] ? data.WithoutWarningsOfStraightLines() : data;
        var problem = InputFile.Naming(fileName, () => new Problem(data));
        return new ProblemReading(problem, [.. notices.Union(data.Warnings)])
        {
            Initial = initial,
            Calendar = calendar,
            Former = former with { Vehicles = fleet?.Names.Former ?? [] },
            FleetMatrices = fleet?.MatrixPaths ?? [],
        };
    }

    private static Parsed Parse(
        ReadOnlyMemory<byte> content, string fileName, ReadOptions options, List<string> notices)
    {
        Plan? initial = null;
        var format = FormatScan.Of(content.Span);
        if (format == FileFormat.Sheet)
        {
            var (stops, unit, former, vehicles, dates) = StopSheet.Read(content, fileName, options, notices);
            return new(Cautions.Add(stops, options), unit, null, former, vehicles, dates);
        }

        if (options.Columns.Count > 0)
        {
            throw InputFile.Error(fileName, 0, "--column is for a CSV, TSV or xlsx sheet, which this is not.");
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
        if ((options.MatrixPath ?? options.TimesPath ?? options.FleetPath) is null)
        {
            return new(data, "", initial, new(), null, null);
        }

        // TSPLIB's depot need not be its first node, and a matrix follows the nodes' numbers.
        int[] order = [.. Enumerable.Range(0, data.Ids.Length)
            .OrderBy(place => format == FileFormat.Tsplib && long.TryParse(data.Ids[place], out var id) ? id : 0)];
        (data, var distanceUnit) = new MatrixFile(data, order, options, notices).Apply();
        var fleet = options.FleetPath is null ? null : new FleetSheet(options, notices);
        var calendar = new Calendar([], fleet?.Dates ?? []);
        data = fleet?.Apply(data, distanceUnit, calendar, order) ?? data;
        data = fleet is { GivesSpeeds: true } ? data.WithoutWarningsOfStraightLines() : data;
        return new(data, distanceUnit, initial, new(), fleet, calendar);
    }

    private readonly record struct Parsed(
        ProblemData Data, string DistanceUnit, Plan? Initial, FormerNames Former, FleetSheet? Fleet, Calendar? Calendar);
}
