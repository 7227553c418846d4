namespace SomCluster.Formats.Research;

/// <summary>Reads what a VRPLIB file's stops take, hand over and pass on, in PyVRP's sections or in LKH-3's.</summary>
internal sealed class TsplibLoads(TsplibDocument file, IdRange nodes, string type, List<string> notices)
{
    private const string BothWays = "PICKUP_AND_DELIVERY_SECTION";

    /// <summary>The closing time by which LKH-3's files say that there is none.</summary>
    private const double Never = 10_000_000;

    public static TsplibSection? AnySection(TsplibDocument file) =>
        file.Section("DEMAND_SECTION") ?? file.Section("LINEHAUL_SECTION") ?? file.Section(BothWays);

    public ProblemData AddTo(ProblemData data, int[] depots)
    {
        if (file.Section(BothWays) is { } both)
        {
            RefuseBeside(both, "DEMAND_SECTION", "LINEHAUL_SECTION", "BACKHAUL_SECTION", "TIME_WINDOW_SECTION",
                "SERVICE_TIME_SECTION");
            return WithBothWays(data, both, depots);
        }

        if (type == "PDPTW")
        {
            throw file.Error("TYPE", $"A PDPTW needs a {BothWays}. The file may be cut short.");
        }

        data = WithDemands(data);
        var apart = TsplibKeywords.BackhaulTypes.Contains(type);
        if (file.Section("BACKHAUL_SECTION") is not { } backhauls)
        {
            return apart || TsplibKeywords.BothWaysTypes.Contains(type)
                ? throw file.Error("TYPE", $"A {type} needs a BACKHAUL_SECTION. The file may be cut short.")
                : data;
        }

        return WithBackhauls(data, backhauls) with
        {
            Backhauls = apart ? Backhauls.LastAndNeverAlone : Backhauls.Anywhere,
        };
    }

    private void RefuseBeside(TsplibSection section, params string[] others)
    {
        if (Array.Find(others, other => file.Section(other) is not null) is { } twice)
        {
            throw section.Error($"The file has both {section.Name} and {twice}. Remove one.");
        }
    }

    private ProblemData WithDemands(ProblemData data)
    {
        if (AnySection(file) is not { } section)
        {
            var limited = file.Text("CAPACITY") is not null || file.Section("CAPACITY_SECTION") is not null;
            return limited && !TsplibKeywords.TourTypes.Contains(type)
                ? throw file.Error("CAPACITY", "The file has a capacity but no DEMAND_SECTION. It may be cut short.")
                : data;
        }

        RefuseBeside(section, section.Name == "DEMAND_SECTION" ? ["LINEHAUL_SECTION"] : []);
        var kinds = (int)Math.Clamp(file.Count("DEMAND_DIMENSION") ?? section.Width(), 1, Limits.LoadKinds);
        return data with { Demands = section.Columns(nodes, kinds), LoadNames = ProblemBuilder.DefaultLoadNames(kinds) };
    }

    /// <summary>PyVRP gives each node's amount. LKH-3 lists the nodes whose demand goes the other way.</summary>
    private ProblemData WithBackhauls(ProblemData data, TsplibSection section)
    {
        if (data.Demands.Length == 0)
        {
            throw section.Error($"The file has a {section.Name} but no DEMAND_SECTION. It may be cut short.");
        }

        if (section.Width() > 0 && (section.Rows == nodes.Count || !section.EndsWithMark()))
        {
            return data with { Collections = section.Columns(nodes, data.Demands.Length) };
        }

        var listed = section.Listed(nodes, "a backhaul's id");
        double[][] Amounts(bool collected) => Array.ConvertAll(data.Demands, double[] (column) =>
            [.. column.Select((amount, node) => listed.Contains(node) == collected ? amount : 0)]);
        return data with { Demands = Amounts(false), Collections = Amounts(true) };
    }

    /// <summary>The last two columns are a shipment's other end in a PDPTW, and amounts in any other type.</summary>
    private ProblemData WithBothWays(ProblemData data, TsplibSection section, int[] depots)
    {
        var columns = section.Columns(nodes, 6);
        var (loads, opens, closes, service) = (columns[0], columns[1], columns[2], columns[3]);
        if (opens.Any(time => time != 0) || closes.Any(time => time != Never))
        {
            data = data with { Opens = opens, Closes = closes };
        }

        if (service.Any(time => time != 0))
        {
            data = file.Text("SERVICE_TIME") is null
                ? data with { Service = service }
                : throw section.Error($"Both SERVICE_TIME and {section.Name} give service times. Remove one.");
        }

        if (type == "PDPTW")
        {
            return new ShipmentPairs(data.Ids, loads, columns[4], columns[5])
                .AddTo(data, depots, (_, fault) => section.Error(fault)) with
            { Objective = Objective.Vehicles };
        }

        if (!TsplibKeywords.BothWaysTypes.Contains(type))
        {
            throw section.Error($"The meaning of {section.Name} depends on the TYPE, which must be PDPTW for "
                + $"shipments, or for loads to and from the depot {string.Join(", ", TsplibKeywords.BothWaysTypes)}.");
        }

        if (loads.Any(load => load != 0))
        {
            notices.Add($"The demands in {section.Name} are not used: its last two columns give the loads.");
        }

        return data with { LoadNames = ["load"], Collections = [columns[4]], Demands = [columns[5]] };
    }
}
