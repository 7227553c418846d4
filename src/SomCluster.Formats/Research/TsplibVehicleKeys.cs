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
        _ => throw Error(key, $"{key} must be one number."),
    };

    private int Depot(string key, double id) =>
        Array.IndexOf(data.Ids, $"{id}", 0, data.DepotCount) is >= 0 and var depot
            ? depot
            : throw Error(key, $"{key} bases a vehicle at node {id}, which DEPOT_SECTION does not list.");

    private InputException Error(string key, string message) =>
        file.SectionFor(key)?.Error(message) ?? file.Error(key, message);
}
