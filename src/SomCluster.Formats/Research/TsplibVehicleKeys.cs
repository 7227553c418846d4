namespace SomCluster.Formats.Research;

/// <summary>What each of <see cref="TsplibKeywords.VehicleKeys"/> means for a vehicle.</summary>
internal sealed class TsplibVehicleKeys(TsplibDocument file, ProblemData data)
{
    public VehicleType Set(VehicleType type, string key, double[] values) => (key, values) switch
    {
        ("CAPACITY", _) when data.Demands.Length == 0 => type,
        ("CAPACITY", _) when values.Length == data.Demands.Length => type with { Capacity = values },
        ("CAPACITY", _) => throw Error(key, $"A vehicle needs one capacity for each kind of load. DEMAND_SECTION has "
            + $"{data.Demands.Length}, and {key} has {values.Length}."),
        ("VEHICLES_DEPOT", [var id]) => type with { Start = Depot(key, id) },
        ("VEHICLES_FIXED_COST", [var cost]) => type with { FixedCost = cost },
        ("VEHICLES_UNIT_DISTANCE_COST", [var cost]) => type with { CostPerDistance = cost },
        ("VEHICLES_MAX_DURATION", [var limit]) => type with { MaxDuration = Math.Min(limit, type.MaxDuration) },
        ("VEHICLES_MAX_DISTANCE", [var limit]) => type with { MaxDistance = Math.Min(limit, type.MaxDistance) },
        ("VEHICLES_RELOAD_DEPOT", _) => type with
        {
            ReloadDepots = [.. values.Distinct().Select(id => Depot(key, id))],
            MaxReloads = values.Length > 0 ? EveryStop : 0,
        },
        ("VEHICLES_MAX_RELOADS", [var most]) => type with { MaxReloads = Reloads(type, key, most) },
        ("VEHICLES_ALLOWED_CLIENTS", _) => type,
        _ => throw Error(key, $"{key} must be one number."),
    };

    /// <summary>For each place the types that may serve it, or none where all may.</summary>
    /// <param name="clients">For each type, the ids of the nodes that it may serve.</param>
    public int[][] Pins(IReadOnlyList<double[]> clients)
    {
        const string Key = "VEHICLES_ALLOWED_CLIENTS";
        var allowed = data.Ids.ToDictionary(id => id, _ => new List<int>());
        foreach (var (type, ids) in clients.Index())
        {
            foreach (var id in ids.Distinct())
            {
                (allowed.GetValueOrDefault($"{id}") ?? throw Error(Key, $"{Key} names node {id}, which does not exist."))
                    .Add(type);
            }
        }

        return [.. data.Ids.Select(int[] (id, place) =>
            place < data.DepotCount || allowed[id].Count == clients.Count ? []
            : allowed[id].Count > 0 ? [.. allowed[id]]
            : throw Error(Key, $"{Key} lets no vehicle serve node {id}. Add it to a vehicle's row."))];
    }

    /// <summary>A reload needs a stop before it, so this many are as good as no limit.</summary>
    private int EveryStop => data.Ids.Length - data.DepotCount;

    private int Reloads(VehicleType type, string key, double most) =>
        most < 0 || most != Math.Floor(most) ? throw Error(key, $"{key} must be a whole number of 0 or more.")
        : file.Text("VEHICLES_RELOAD_DEPOT") is null && file.Section("VEHICLES_RELOAD_DEPOT_SECTION") is null
            ? throw Error(key, $"{key} needs a VEHICLES_RELOAD_DEPOT_SECTION to say where vehicles reload.")
        : (int)Math.Min(most, type.MaxReloads);

    private int Depot(string key, double id) =>
        Array.IndexOf(data.Ids, $"{id}", 0, data.DepotCount) is >= 0 and var depot
            ? depot
            : throw Error(key, $"{key} {(key == "VEHICLES_DEPOT" ? "bases" : "reloads")} a vehicle at node {id}, "
                + "which DEPOT_SECTION does not list.");

    private InputException Error(string key, string message) =>
        file.SectionFor(key)?.Error(message) ?? file.Error(key, message);
}
