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
        data = WithTimes(WithDemands(data, file, nodes, type), file, nodes) with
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

        data = DepotChoice.MoveToFront(data, ReadDepots(file, nodes, type, notices));
        return TsplibFleet.Apply(DepotChoice.WithoutDepotDemands(data, notices), file, type, options, notices);
    }

    private static string ReadType(TsplibDocument file)
    {
        string[] known = [.. TsplibKeywords.TourTypes, .. TsplibKeywords.FleetTypes, .. TsplibKeywords.OpenTypes];
        var loaded = file.Section("DEMAND_SECTION") is not null || file.Text("CAPACITY") is not null;
        var type = file.Word("TYPE") ?? (loaded ? "CVRP" : "TSP");
        return known.Contains(type) ? type : throw file.Error("TYPE",
            $"Problems of TYPE {InputFile.Quote(type)} are not supported. These are: {string.Join(", ", known)}.");
    }

    private static IdRange ReadNodes(TsplibDocument file)
    {
        var listing = file.Section("NODE_COORD_SECTION") ?? file.Section("DEMAND_SECTION");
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

    private static ProblemData WithDemands(ProblemData data, TsplibDocument file, IdRange nodes, string type)
    {
        if (file.Section("DEMAND_SECTION") is not { } section)
        {
            var limited = file.Text("CAPACITY") is not null || file.Section("CAPACITY_SECTION") is not null;
            return limited && !TsplibKeywords.TourTypes.Contains(type)
                ? throw file.Error("CAPACITY", "The file has a capacity but no DEMAND_SECTION. It may be cut short.")
                : data;
        }

        var kinds = (int)Math.Clamp(file.Count("DEMAND_DIMENSION") ?? section.Width(), 1, Limits.LoadKinds);
        return data with
        {
            Demands = section.Columns(nodes, kinds),
            LoadNames = ProblemBuilder.DefaultLoadNames(kinds),
        };
    }

    private static ProblemData WithTimes(ProblemData data, TsplibDocument file, IdRange nodes)
    {
        if (file.Section("TIME_WINDOW_SECTION")?.Columns(nodes, 2, double.PositiveInfinity) is [var opens, var closes])
        {
            data = data with { Opens = opens, Closes = closes };
        }

        return data with
        {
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
        var depots = new SortedSet<int>();
        if (file.Section("DEPOT_SECTION") is { } section)
        {
            var reader = section.Open();
            while (reader.SeekWord() && reader.Integer("a depot's id") is not -1 and var id)
            {
                if (!depots.Add(nodes.IndexOf(id, reader)))
                {
                    throw reader.Error($"DEPOT_SECTION lists node {id} twice.");
                }
            }

            if (reader.SeekWord())
            {
                throw reader.Error("DEPOT_SECTION goes on after the -1 that ends it.");
            }
        }

        if (depots.Count == 0 && !TsplibKeywords.TourTypes.Contains(type))
        {
            notices.Add($"The file names no depot, so node {nodes.First} is taken.");
        }

        return depots.Count == 0 ? [0] : [.. depots];
    }
}
