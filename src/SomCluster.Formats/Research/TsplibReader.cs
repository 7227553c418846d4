using System.Globalization;
using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Research;

/// <summary>Reads TSPLIB and VRPLIB problems.</summary>
internal static class TsplibReader
{
    public static ProblemData Read(
        ReadOnlyMemory<byte> text, string fileName, ReadOptions options, List<string> notices)
    {
        var file = new TsplibDocument(text, fileName, TsplibKeywords.Refusal);
        var type = ReadType(file);
        var nodes = ReadNodes(file);
        var data = TsplibDistances.Read(file, nodes, options.Rounding is null, notices);
        data = WithTimes(options.Rounding is null ? AsPublished(data, type, notices) : data, file, nodes) with
        {
            Name = file.Text("NAME") ?? "",
            Ids =
                [.. Enumerable.Range(nodes.First, nodes.Count).Select(id => id.ToString(CultureInfo.InvariantCulture))],
            Penalties = ReadPrizes(file, nodes),
        };
        if (file.Number("SCALE") is not (null or 1))
        {
            notices.Add("SCALE is not used. LKH needs it to keep decimals, which --rounding none does here.");
        }

        var depots = ReadDepots(file, nodes, type, notices);
        data = new TsplibLoads(file, nodes, type, notices).AddTo(data, depots);
        data = DepotChoice.WithoutDepotDemands(DepotChoice.MoveToFront(data, depots));
        return TsplibFleet.Apply(data, file, type, options, notices);
    }

    private static string ReadType(TsplibDocument file)
    {
        string[] known = [.. TsplibKeywords.TourTypes, .. TsplibKeywords.FleetTypes, .. TsplibKeywords.OpenTypes];
        var loaded = TsplibLoads.AnySection(file) is not null || file.Text("CAPACITY") is not null;
        var type = file.Word("TYPE") ?? (loaded ? "CVRP" : "TSP");
        return known.Contains(type) ? type : throw file.Error("TYPE",
            $"Problems of TYPE {InputFile.Quote(type)} are not supported. These are: {string.Join(", ", known)}.");
    }

    private static IdRange ReadNodes(TsplibDocument file)
    {
        var listing = file.Section("NODE_COORD_SECTION") ?? TsplibLoads.AnySection(file);
        var stated = file.Count("DIMENSION");
        var count = stated ?? listing?.Rows ?? 0;
        var source = stated is null ? $"{listing?.Name} has {count:N0}" : $"DIMENSION is {count:N0}";
        var withMatrix = file.Section("EDGE_WEIGHT_SECTION") is not null;
        var limit = withMatrix ? Limits.StopsWithMatrix : Limits.Stops;
        if (count - Math.Max(1, file.Section("DEPOT_SECTION")?.Rows ?? 1) > limit)
        {
            throw file.Error(
                "DIMENSION", $"{source}, and the limit is {limit:N0} stops{(withMatrix ? " with a matrix" : "")}.");
        }

        return count > 0
            ? new IdRange("node", listing?.FirstId() ?? 1, (int)count, source)
            : throw file.Error("DIMENSION", "The file has no DIMENSION and lists no nodes. It may be cut short.");
    }

    /// <summary>Some types' files say EUC_2D, though their published values follow another rounding.</summary>
    private static ProblemData AsPublished(ProblemData data, string type, List<string> notices)
    {
        if (data is not { Metric: Metric.Euclidean, Rounding: Rounding.Nearest }
            || !TsplibKeywords.Roundings.TryGetValue(type, out var rounding))
        {
            return data;
        }

        notices.Add($"Distances are {(rounding == Rounding.None ? "not rounded" : "cut to tenths")}, as in the "
            + $"published values for the TYPE {type}. --rounding nearest follows TSPLIB's rule instead.");
        return data with { Rounding = rounding };
    }

    private static ProblemData WithTimes(ProblemData data, TsplibDocument file, IdRange nodes)
    {
        if (file.Section("TIME_WINDOW_SECTION")?.Columns(nodes, 2, double.PositiveInfinity) is [var opens, var closes])
        {
            data = data with { Opens = opens, Closes = closes };
        }

        return data with
        {
            Release = file.Section("RELEASE_TIME_SECTION")?.Columns(nodes, 1)[0] ?? [],
            Service = file.SectionFor("SERVICE_TIME")?.Columns(nodes, 1)[0]
                ?? (file.Number("SERVICE_TIME") is > 0 and var time ? [.. Enumerable.Repeat(time, nodes.Count)] : []),
        };
    }

    /// <summary>
    /// A prize is lost by leaving its stop out, which makes it a penalty. A stop with none is required.
    /// </summary>
    private static double[] ReadPrizes(TsplibDocument file, IdRange nodes) => Array.ConvertAll(
        file.Section("PRIZE_SECTION")?.Columns(nodes, 1)[0] ?? [],
        prize => prize == 0 ? double.PositiveInfinity : prize);

    private static int[] ReadDepots(TsplibDocument file, IdRange nodes, string type, List<string> notices)
    {
        var depots = file.Section("DEPOT_SECTION")?.Listed(nodes, "a depot's id") ?? [];
        if (depots.Count == 0 && !TsplibKeywords.TourTypes.Contains(type))
        {
            notices.Add($"The file names no depot, so node {nodes.First} is taken.");
        }

        return depots.Count == 0 ? [0] : [.. depots];
    }
}
