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
        var setter = new TsplibVehicleKeys(file, data);
        foreach (var key in TsplibKeywords.VehicleKeys.Where(key => file.Text(key) is not null))
        {
            common = setter.Set(common, key, file.Numbers(key));
        }

        var capacitated = common.Capacity.Count > 0 || file.Section("CAPACITY_SECTION") is not null;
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

        return sections.Length > 0 ? data with { Fleet = Listed(common, sections, stated is not null, setter) }
            : based ? data with { Fleet = [common] }
            : data with
            {
                Fleet = [.. Enumerable.Range(0, data.DepotCount).Select(depot => common with { Start = depot })],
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

    private static VehicleType[] Listed(
        VehicleType common, TsplibSection[] sections, bool stated, TsplibVehicleKeys setter)
    {
        var count = stated ? common.Count : sections[0].Rows;
        var source = stated ? $"VEHICLES is {count:N0}" : $"{sections[0].Name} has {count:N0}";
        var tables = Array.ConvertAll(sections, section => section.Columns(
            new IdRange("vehicle", section.FirstId(), count, source),
            Math.Clamp(section.Width(), 1, section.Name == "CAPACITY_SECTION" ? Limits.LoadKinds : 1)));
        var columns = tables.SelectMany(table => table).ToArray();
        var fleet = new List<VehicleType>();
        for (int first = 0, next = 1; first < count; next++)
        {
            if (next < count && columns.All(column => column[next] == column[first]))
            {
                continue;
            }

            var type = common with { Count = next - first };
            foreach (var (section, table) in sections.Zip(tables))
            {
                type = setter.Set(type, section.Name[..^"_SECTION".Length], [.. table.Select(column => column[first])]);
            }

            fleet.Add(type);
            first = next;
        }

        return [.. fleet];
    }
}
