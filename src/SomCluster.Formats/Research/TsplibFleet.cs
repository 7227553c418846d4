namespace SomCluster.Formats.Research;

/// <summary>
/// Reads a VRPLIB file's vehicles. Equal ones that follow each other become one type, so keep their numbers.
/// </summary>
internal static class TsplibFleet
{
    public static ProblemData Apply(
        ProblemData data, TsplibDocument file, string problemType, ReadOptions options, List<string> notices)
    {
        var stated = file.Count("VEHICLES") ?? file.Count("SALESMEN");
        var count = (int)Math.Min(
            stated ?? (TsplibKeywords.TourTypes.Contains(problemType) ? 1 : VehicleType.Unlimited),
            VehicleType.Unlimited);
        var open = TsplibKeywords.OpenTypes.Contains(problemType);
        var common = WithDistanceKey(new VehicleType { Count = count, Open = open }, data, file, notices);
        var sections = TsplibKeywords.VehicleKeys.Select(file.SectionFor).OfType<TsplibSection>().ToArray();
        var capacitated = file.Text("CAPACITY") is not null || file.Section("CAPACITY_SECTION") is not null;
        if (data.Demands.Length > 0 && !capacitated && options is { Capacity: null, FleetPath: null })
        {
            notices.Add("The file has demands but no CAPACITY, so one vehicle can carry them all.");
        }

        var based = data.DepotCount == 1
            || file.Text("VEHICLES_DEPOT") is not null
            || file.Section("VEHICLES_DEPOT_SECTION") is not null;
        if (!based && options.FleetPath is null)
        {
            var taken = sections.Length > 0 ? $"all start at {data.Ids[0]}" : "each may start at any of them";
            notices.Add(
                $"The file has {data.DepotCount} depots but no VEHICLES_DEPOT_SECTION for its vehicles: {taken}.");
        }

        data = WithTypes(data, file, common, sections, stated is not null);
        if (problemType.StartsWith("MTVRP", StringComparison.Ordinal) && data.Fleet.All(type => type.MaxReloads == 0))
        {
            notices.Add("No vehicle makes a second trip. A VEHICLES_RELOAD_DEPOT_SECTION says where they may reload.");
        }

        return based || sections.Length > 0 ? data : data with
        {
            Fleet = [.. Enumerable.Range(0, data.DepotCount).Select(depot => data.Fleet[0] with { Start = depot })],
            VehicleLimit = count,
        };
    }

    /// <summary>DISTANCE limits a route's length with its service times added, as the CMT problems define it.</summary>
    private static VehicleType WithDistanceKey(
        VehicleType type, ProblemData data, TsplibDocument file, List<string> notices)
    {
        if (file.Number("DISTANCE") is not (> 0 and var limit))
        {
            return type;
        }

        if (data.Closes.Length > 0 || !data.Service.Skip(data.DepotCount).Any(time => time > 0))
        {
            return type with { MaxDistance = limit };
        }

        notices.Add($"DISTANCE limits each route to {limit}, counting its distance and its service times.");
        return type with { MaxDuration = limit };
    }

    private static ProblemData WithTypes(
        ProblemData data, TsplibDocument file, VehicleType common, TsplibSection[] sections, bool stated)
    {
        var count = stated || sections.Length == 0 ? common.Count : sections[0].Rows;
        var source = $"{(stated || sections.Length == 0 ? "VEHICLES is" : $"{sections[0].Name} has")} {count:N0}";
        var tables = sections.ToDictionary(
            section => section.Name[..^"_SECTION".Length],
            section => Rows(section, new IdRange("vehicle", section.FirstId(), count, source)));
        int[] firsts = sections.Length == 0 ? [0] : [.. Enumerable.Range(0, count).Where(vehicle =>
            vehicle == 0 || tables.Values.Any(rows => !rows[vehicle].SequenceEqual(rows[vehicle - 1])))];
        string[] keys =
            [.. TsplibKeywords.VehicleKeys.Where(key => tables.ContainsKey(key) || file.Text(key) is not null)];
        double[] Values(string key, int vehicle) =>
            tables.TryGetValue(key, out var rows) ? rows[vehicle] : file.Numbers(key);

        var setter = new TsplibVehicleKeys(file, data);
        return data with
        {
            Fleet = [.. firsts.Zip([.. firsts.Skip(1), count], (first, next) => keys.Aggregate(
                common with { Count = next - first }, (type, key) => setter.Set(type, key, Values(key, first))))],
            Pins = keys.Contains("VEHICLES_ALLOWED_CLIENTS")
                ? setter.Pins([.. firsts.Select(first => Values("VEHICLES_ALLOWED_CLIENTS", first))])
                : [],
        };
    }

    /// <summary>Each vehicle's values. The order in a list of nodes means nothing.</summary>
    private static double[][] Rows(TsplibSection section, IdRange vehicles)
    {
        if (TsplibKeywords.NodeListKeys.Contains(section.Name[..^"_SECTION".Length]))
        {
            return Array.ConvertAll(section.Lists(vehicles), double[] (nodes) => [.. nodes.Order()]);
        }

        var width = Math.Clamp(section.Width(), 1, section.Name == "CAPACITY_SECTION" ? Limits.LoadKinds : 1);
        var columns = section.Columns(vehicles, width);
        return [.. Enumerable.Range(0, vehicles.Count).Select(row => Array.ConvertAll(columns, column => column[row]))];
    }
}
